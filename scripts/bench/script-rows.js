// The rows that measure the interpreter of scripts.

const appending = (count) => `
foreach(i RANGE 1 ${count})
  list(APPEND items "item-\${i}")
endforeach()
list(LENGTH items answer)
unset(items)`;

const looping = (count) => `
set(answer 0)
foreach(i RANGE 1 ${count})
  if(i GREATER 10)
    math(EXPR answer "\${answer} + \${i} % 7")
  endif()
endforeach()`;

export function scriptRows({ ours, cmake, print, inputs }) {
  const row = (work, count, scriptFor) => ({
    work,
    rounds: 3,
    sides(scale) {
      const text = scriptFor(count * scale);
      const result = (output) => /\d+$/.exec(output.trim())?.[0];
      return [ours(['run', inputs.script(text)], { result }), cmake(text + print('answer'), { result, target: 1 })];
    },
  });
  return [
    row('a script that appends 100,000 items', 100_000, appending),
    row('a script that loops a million times', 1_000_000, looping),
  ];
}
