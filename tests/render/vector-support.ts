import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as wx from 'wayframe';
import { Screenshot } from 'wayframe/testing';

/** Runs a reader on a document, and fails if it complains. */
export function run(command: string, args: string[], input: string | Uint8Array, env = {}) {
  const result = spawnSync(command, args, { input, env: { ...process.env, ...env }, maxBuffer: 1 << 28 });
  assert.ifError(result.error);
  assert.equal(String(result.stderr), '');
  assert.equal(result.status, 0);
  return result.stdout;
}

/** A page of a PDF file, at 96 pixels to the inch times `scale`. */
export function renderPdf(bytes: Uint8Array, { page = 1, scale = 1 } = {}) {
  const args = ['-png', '-r', `${96 * scale}`, '-f', `${page}`, '-singlefile', '-'];
  return Screenshot.fromPng(run('pdftoppm', args, bytes));
}

/** The text of a PDF file, without the direction marks that pdftotext adds. */
export function pdfText(bytes: Uint8Array, ...options: string[]) {
  return String(run('pdftotext', [...options, '-', '-'], bytes)).replace(/[\u202a-\u202e]/g, '');
}

/** Gives the enclosing `describe` a folder, and an SVG renderer that finds the default font as if it were installed. */
export function useFolder() {
  let folder: string;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'wayframe-vector-'));
    const inter = dirname(createRequire(import.meta.url).resolve('@expo-google-fonts/inter/package.json'));
    const dirs = ['400Regular', '700Bold', '400Regular_Italic'].map((name) => `<dir>${join(inter, name)}</dir>`);
    const config = `<cachedir>${folder}/cache</cachedir><include>/etc/fonts/fonts.conf</include>${dirs.join('')}`;
    writeFileSync(join(folder, 'fonts.conf'), `<fontconfig>${config}</fontconfig>`);
  });
  after(() => rmSync(folder, { recursive: true }));
  return {
    path: (name: string) => join(folder, name),
    renderSvg: (svg: string, scale = 1) =>
      Screenshot.fromPng(
        run('rsvg-convert', ['-b', 'white', '-z', `${scale}`], svg, { FONTCONFIG_FILE: join(folder, 'fonts.conf') }),
      ),
  };
}

/** Selects a brush, and no pen. */
export function fillWith(dc: wx.DC, colour: string) {
  dc.setPen(wx.TRANSPARENT_PEN);
  dc.setBrush(new wx.Brush(colour));
}
