interface Draft {
  shifts: 'the lines';
  of: 'the compiled file';
}

export const DELAY = await Promise.resolve(900);

export async function startAutosave(draft?: Draft): Promise<void> {
  await null;
  setTimeout(() => draft, DELAY); // the leak
}

export async function save(): Promise<void> {
  await null;
  throw new Error('the disk is full'); // the rejection
}
