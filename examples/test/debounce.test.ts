import { fakeAsync, flush, tick } from 'tickzone/testing';
import { debounce } from '../src/debounce';

test('searches once, 300 ms after the last key', fakeAsync(() => {
  const search = jest.fn();
  const type = debounce(search, 300);

  type('t');
  tick(200);
  type('ti');
  tick(200);
  expect(search).not.toHaveBeenCalled();

  expect(flush()).toBe(100);
  expect(search.mock.calls).toEqual([['ti']]);
}));
