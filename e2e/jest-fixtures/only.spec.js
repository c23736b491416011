jest.retryTimes(2);
let attempts = 0;

test.only('only passes on its third try', () => expect(++attempts).toBe(3));
test.only.each([1, 2])('only each %d', (value) => expect(value).toBe(1));
test('not focused', () => {});
