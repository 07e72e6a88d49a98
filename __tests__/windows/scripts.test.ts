import { expect, test } from 'vitest';
import { cmake } from '../conformance/kit.mjs';
import { readTree } from '../support/scratch.js';
import { windowsJob } from '../support/windows.js';

test("a script decides, repeats and takes Windows' paths apart", async () => {
  const job = windowsJob({
    'parts/a/é.txt': 'a',
    'parts/b/x.txt': 'b',
    'in.txt': '@name@\r\n',
    'lib/pack.cmake': cmake`
      function(pack folder)
        file(LOCK pack.lock GUARD FUNCTION TIMEOUT 0)
        get_filename_component(name "\${folder}" NAME)
        configure_file(in.txt "out\\\${name}.txt")
        file(ARCHIVE_CREATE OUTPUT out/\${name}.zip PATHS parts/\${name} FORMAT zip)
      endfunction()
      string(CONCAT library "\${CMAKE_CURRENT_LIST_DIR}")`.replaceAll('\n', '\r\n'),
  });
  const script = cmake`
    include([[lib\pack.cmake]])
    file(GLOB folders parts/*)
    foreach(folder IN LISTS folders)
      if(WIN32 AND IS_DIRECTORY "\${folder}" AND IS_ABSOLUTE "\${folder}" AND EXISTS [[PARTS\A]] AND DEFINED ENV{path})
        pack("\${folder}")
      endif()
    endforeach()
    cmake_path(SET tidy NORMALIZE [[D:\a\..\b\c.tar.gz]])
    cmake_path(GET tidy ROOT_NAME drive)
    cmake_path(NATIVE_PATH tidy native)
    cmake_path(CONVERT [[C:\a;\\host\share]] TO_CMAKE_PATH_LIST search)
    get_filename_component(parent [[D:\a]] DIRECTORY)
    get_filename_component(absolute [[parts\a\..\b]] ABSOLUTE)
    get_filename_component(real [[PARTS\A]] REALPATH)
    separate_arguments(words NATIVE_COMMAND [[a\b "c d"]])`;
  const { code, stdout, outputs } = await job.step({ script });
  const here = job.directory.replaceAll('\\', '/');
  expect(code, stdout).toBe(0);
  expect(outputs).toMatchObject({
    library: `${here}/lib`,
    tidy: 'D:/b/c.tar.gz',
    drive: 'D:',
    native: 'D:\\b\\c.tar.gz',
    search: '["C:/a","//host/share"]',
    parent: 'D:/',
    absolute: `${here}/parts/b`,
    real: `${here}/parts/a`,
    words: '["a\\\\b","c d"]',
  });
  const written = readTree(`${job.cwd}/out`);
  expect([Object.keys(written).sort(), written['b.txt']]).toEqual([['a.txt', 'a.zip', 'b.txt', 'b.zip'], 'b\n']);
});
