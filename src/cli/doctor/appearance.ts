import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLED_FAMILY, bundledFont, systemFonts } from '../../../render/text/catalogue.js';
import { cursorFolders } from '../../platform/seat/cursor-theme.js';
import { install, missing, ok, type Finding } from './finding.js';

const FALLBACKS = [
  { name: 'monospace', family: 'monospace', sample: 'm', debianPackage: 'fonts-dejavu-core' },
  { name: 'CJK', family: 'sans-serif', sample: '漢', debianPackage: 'fonts-noto-cjk' },
  { name: 'emoji', family: 'emoji', sample: '😀', debianPackage: 'fonts-noto-color-emoji' },
];

/** The default font, and those that stand in for it. */
export function checkFonts(): Finding[] {
  bundledFont(400, false);
  const fallbacks = FALLBACKS.map(({ name, family, sample, debianPackage }) => {
    const { fonts } = systemFonts({ family, weight: 400, italic: false, language: '' });
    const font = fonts.find((each) => each.isColour === (name === 'emoji') && each.has(sample.codePointAt(0) ?? 0));
    if (font) return ok(name, font.families[0] ?? font.path);
    const remedy = process.env.WAYFRAME_FONTS === 'bundled' ? 'unset WAYFRAME_FONTS' : install(debianPackage);
    return missing(name, `no font for ${name} text`, remedy);
  });
  return [ok('default', `${BUNDLED_FAMILY} (bundled)`), ...fallbacks];
}

/** The cursor theme. */
export function checkCursors(): Finding[] {
  const folder = cursorFolders(process.env).find((each) =>
    ['default', 'left_ptr'].some((name) => existsSync(join(each, name))),
  );
  const remedy = `${install('adwaita-icon-theme')}, or set XCURSOR_THEME to an installed theme`;
  return [folder ? ok('cursor theme', folder) : missing('cursor theme', 'plain built-in cursors', remedy)];
}
