import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGE = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(?=\/)/;

/** The notices of the packages that a bundle includes, as a comment that minifiers keep. */
export function licencesOf({ moduleIds }) {
  const matches = moduleIds.map((id) => PACKAGE.exec(id.replaceAll('\\', '/'))).filter(Boolean);
  const notices = [...new Map(matches)].map(([folder, name]) => {
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
    return `${name}\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}`;
  });
  return notices.length > 0 ? `/*! This file includes these packages.\n\n${notices.join('\n\n')}\n*/\n` : '';
}
