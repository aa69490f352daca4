import { parse as parseVue } from '@vue/compiler-sfc';
import { parse as parseSvelte } from 'svelte/compiler';
import { expect, it } from 'vitest';
import { scriptElementsOf } from '../src/parse/component.js';

const pairsOf = (pieces) => pieces.flatMap((a) => pieces.map((b) => [a, b]));
const contentsOf = (text, isSvelte) =>
  scriptElementsOf(text, isSvelte).map(({ start, end }) => text.slice(start, end));

it("finds the scripts that Svelte's compiler finds", () => {
  const pieces = [
    '{#if i<n}few{/if}',
    '{#each a as { b }, i (i<b)}x{:else}<br>{/each}',
    '{"<script>1</script>"}',
    "<p>it's {a<b ? '}' : `${c}}`}</p>",
    '{a.test(/[}"<]/)}',
    '<a title="<!--" on:click={() => a>b} {...rest} {c}>x</a>',
    '<a b="x{a<b ? "\'" : 1}"></a>',
    '<!-- <script>2</script> { -->',
    '{a /* } */ < b}',
    '{@html a<b}',
    '<Script />',
    '<textarea><!--</textarea>',
    '{#await p then v}{v<w}{/await}',
  ];
  for (const [a, b] of pairsOf(pieces)) {
    const text = `${a}<script module>let m = {};</script>${b}\n<script lang="ts" generics="T extends A<{}>">let s = 1<2;</script>${a}<style>a { b: c }</style>`;
    const { module, instance } = parseSvelte(text, { modern: true });
    expect(contentsOf(text, true), text).toEqual(
      [module, instance].map(({ content }) => text.slice(content.start, content.end)),
    );
  }
});

it("finds the scripts that Vue's compiler finds", () => {
  const pieces = [
    '{{ i<n }}',
    '{{ "<!--" }}',
    '<template v-if="a<b"><br/></template>',
    '<a :b="\'</template>\'"/>',
    '<!-- </template> -->',
    "it's",
    '<textarea><!--</textarea>',
  ];
  const templates = [
    ...pairsOf(pieces).map((pair) => `<template>${pair.join('')}</template>`),
    '<template lang="pug">p <!-- a<b</template>',
  ];
  for (const template of templates) {
    const text = `${template}\n<docs><script>1</script> <!--</docs><script>let a = 1<2;</script><script setup generic="A<B>">let b;</script>`;
    const { script, scriptSetup } = parseVue(text).descriptor;
    expect(contentsOf(text, false), text).toEqual([script.content, scriptSetup.content]);
  }
});

it.each(['{a <script>1e400</script>', '<!-- <script>1e400</script>', '<script>1e400'])(
  'refuses %s',
  (text) => {
    expect(() => scriptElementsOf(text, true)).toThrow(/never closed|does not parse/);
  },
);
