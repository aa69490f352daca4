import { LEGACY_CHOICES } from '@realbits/settings';
import type { LegacyPrecision } from '@realbits/converter';
import { Option } from 'commander';

export function legacyOption(): Option {
  return new Option('--legacy <bits>', "the width of the old compiler's real")
    .choices(LEGACY_CHOICES.map(String))
    .default('both');
}

export function toPrecision(choice: string): LegacyPrecision | undefined {
  return choice === 'both' ? undefined : (Number(choice) as LegacyPrecision);
}
