import { yodeckFormText } from '../settings-form';
import { zipOf } from '../zip';
import type { Files, Source } from './source';

/** The zip, and the form to paste. */
export function yodeck({ fileName, fields, pageFor }: Source): Files {
  const files: Files = new Map([[`${fileName}.zip`, Buffer.from(zipOf(pageFor('yodeck').files))]]);
  if (fields) files.set(`${fileName}.form.json`, Buffer.from(yodeckFormText({ fields })));
  return files;
}
