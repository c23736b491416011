export const greet = () => 'real';
export const part = () => 'real';
