packages:
  - '*'
autoInstallPeers: false
