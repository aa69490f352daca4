import { HANDOVER, readHoverSettings, type HoverSettings } from '@realbits/settings';

// tsserver puts these into the same object.
const TSSERVER_KEYS = new Set(['name', 'global']);

export class Configuration {
  /** Unset while the plugin must stay silent. Wrong settings would give a wrong verdict. */
  settings: HoverSettings | undefined;

  constructor(
    config: Record<string, unknown>,
    private readonly log: (error: unknown) => void,
  ) {
    this.update(config);
  }

  update(config: Record<string, unknown>): void {
    this.settings = undefined;
    try {
      if (config.handledByExtension === HANDOVER.handledByExtension) return;
      const own = Object.entries(config).filter(([key]) => !TSSERVER_KEYS.has(key));
      this.settings = readHoverSettings(Object.fromEntries(own), 'plugins.realbits');
    } catch (error) {
      this.log(error);
    }
  }
}
