import '@tickzone/core';
export {};
