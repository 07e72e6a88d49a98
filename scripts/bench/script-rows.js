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
  const own = (text) => ours(['run', inputs.script(text), '--json'], { result: (output) => JSON.parse(output).answer });
  return [
    {
      // CMake copies the list in each round and takes minutes, so it is no peer. The table of scale shows the growth.
      work: 'a script that appends 100,000 items',
      sides: (scale) => [own(appending(100_000 * scale))],
    },
    {
      work: 'a script that loops a million times',
      rounds: 3,
      sides(scale) {
        const text = looping(1_000_000 * scale);
        return [own(text), cmake(text + print('answer'), { result: (output) => output.trim(), target: 1 })];
      },
    },
  ];
}
