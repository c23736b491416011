# Each package gets the dependencies of its day.
resolutionMode: time-based
nodeLinker: hoisted
autoInstallPeers: false
packages: []
