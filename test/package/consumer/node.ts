// What a user writes against the entry point that needs Node.
import { sortFile } from 'varsort/files';

export const done: Promise<unknown> = sortFile('in.csv', 'out.csv', {});
// @ts-expect-error: no such option
void sortFile('in.csv', 'out.csv', { colour: 'red' });
