// What CMake has and a script has not: a script never starts a program, and knows no targets.
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { suggest } from '../../core/names.js';
import type { Invocation } from './parser.js';

const NO_PROGRAMS = 'A script never starts a program.';
const OWN_STEP = 'Run it in a step of its own, and pass on what it gives in a file or in variables.';
const NO_PROJECT = 'A script knows no project and no targets. Leave that to CMake itself, in a step of its own.';

/** For the tools of `cmake -E`, and the programs of the same names. */
const INSTEAD_OF_TOOL: readonly (readonly [tools: RegExp, command: string])[] = [
  [/^(?:tar|unzip|zip|7z|gzip|gunzip|xz)$/, 'file(ARCHIVE_EXTRACT) or file(ARCHIVE_CREATE)'],
  [/^(?:copy|copy_if_\w+|cp)$/, 'file(COPY_FILE) or file(COPY)'],
  [/^copy_directory/, 'file(COPY)'],
  [/^(?:make_directory|mkdir)$/, 'file(MAKE_DIRECTORY)'],
  [/^(?:rm|remove|remove_directory)$/, 'file(REMOVE) or file(REMOVE_RECURSE)'],
  [/^(?:rename|mv)$/, 'file(RENAME)'],
  [/^(?:create_symlink|create_hardlink|ln)$/, 'file(CREATE_LINK)'],
  [/^touch(?:_nocreate)?$/, 'file(TOUCH) or file(TOUCH_NOCREATE)'],
  [/^(?:(?:md5|sha\d*)sum|compare_files)$/, 'file(SHA256), or file() with another algorithm'],
  [/^cat$/, 'file(READ)'],
  [/^echo(?:_append)?$/, 'message() or file(WRITE)'],
  [/^chmod$/, 'file(CHMOD)'],
  [/^(?:curl|wget)$/, 'file(DOWNLOAD) or file(UPLOAD)'],
  [/^date$/, 'string(TIMESTAMP)'],
];

const REFUSED: readonly (readonly [names: RegExp, hint: string])[] = [
  [/^(?:ctest_\w+|try_compile|try_run|cmake_pkg_config)$/, `${NO_PROGRAMS} ${OWN_STEP}`],
  [/^find_program$/, `${NO_PROGRAMS} get_filename_component(<variable> <name> PROGRAM) looks for one on the PATH.`],
  [/^find_(?:file|library|package|path)$/, 'Look for files with file(GLOB) or if(EXISTS).'],
  [/^(?:FetchContent|ExternalProject)_\w+$/i, 'Use file(DOWNLOAD) and file(ARCHIVE_EXTRACT).'],
  [/^install(?:_files|_programs|_targets)?$/, 'A script knows no targets. Use file(INSTALL) or file(COPY).'],
  [/^add_subdirectory$/, 'A script knows no project. Use include() to run another file.'],
  [/^aux_source_directory$/, 'Use file(GLOB).'],
  [/^make_directory$/, 'Use file(MAKE_DIRECTORY).'],
  [/^write_file$/, 'Use file(WRITE).'],
  [/^remove$/, 'Use list(REMOVE_ITEM).'],
  [/^variable_watch$/, 'Use message().'],
  [/^site_name$/, 'Use cmake_host_system_information(RESULT <variable> QUERY HOSTNAME).'],
  [
    /^(?:[gs]et_(?:cmake_|directory_|source_files?_|target_|tests?_)?propert(?:y|ies)|define_property)$/,
    'A script knows no targets and no properties. For a value that all functions share, use set(... CACHE INTERNAL "").',
  ],
  [/^add_(?:compile_(?:definitions|options)|custom_(?:command|target)|definitions|dependencies)$/, NO_PROJECT],
  [/^(?:add_(?:executable|library|link_options|test)|enable_(?:language|testing)|export|project)$/, NO_PROJECT],
  [/^target_(?:compile_\w+|include_directories|link_\w+|precompile_headers|sources)$/, NO_PROJECT],
  [/^(?:include_(?:directories|external_msproject|regular_expression)|link_(?:directories|libraries))$/, NO_PROJECT],
  [/^(?:build_command|cmake_file_api|cmake_instrumentation|create_test_sourcelist|fltk_wrap_ui)$/, NO_PROJECT],
  [/^(?:load_cache|qt_wrap_(?:cpp|ui)|remove_definitions|source_group|subdirs|subdir_depends)$/, NO_PROJECT],
  [/^(?:build_name|export_library_dependencies|load_command|output_required_files)$/, NO_PROJECT],
  [/^(?:use_mangled_mesa|utility_source|variable_requires)$/, NO_PROJECT],
];

/** CMake's own modules: the families, whose names a user's modules may share, and the rest. */
const MODULE_FAMILY = /^(?:(?:Check|CMake|Test)[A-Z]|Find|Use)\w+$/;
const MODULE = new RegExp(
  '^(?:(?:CPack|CTest)\\w*|AddFileDependencies|AndroidTestUtilities|BundleUtilities|CSharpUtilities|' +
    'CMake(?:DependentOption|FindDependencyMacro|PackageConfigHelpers|PrintHelpers|PushCheckState)|' +
    'External(?:Data|Project)|FeatureSummary|FetchContent|FortranCInterface|GNUInstallDirs|GenerateExportHeader|' +
    'GetPrerequisites|GoogleTest|InstallRequiredSystemLibraries|ProcessorCount|SelectLibraryConfigurations|' +
    'Dart|Documentation|MacroAddFileDependencies|SquishTestScript|DeployQt4|' +
    'Write(?:BasicConfigVersionFile|CompilerDetectionHeader))$',
);

const INSTEAD_OF_MODULE = new Map([
  ['FetchContent', 'Use file(DOWNLOAD) and file(ARCHIVE_EXTRACT).'],
  ['ExternalProject', 'Use file(DOWNLOAD) and file(ARCHIVE_EXTRACT).'],
  ['BundleUtilities', 'Use file(GET_RUNTIME_DEPENDENCIES).'],
  ['GetPrerequisites', 'Use file(GET_RUNTIME_DEPENDENCIES).'],
  ['CPack', 'Use file(ARCHIVE_CREATE).'],
  ['CMakePrintHelpers', 'Use message().'],
  ['ProcessorCount', 'Use cmake_host_system_information(RESULT <variable> QUERY NUMBER_OF_LOGICAL_CORES).'],
]);

/** The one module that holds nothing: its command is built in. */
export const EMPTY_MODULE = 'CMakeParseArguments';

function insteadOfProgram({ args }: Invocation): string {
  const words = args.map(({ text }) => text);
  const tool = words[Math.max(words.indexOf('-E'), words.indexOf('COMMAND')) + 1] ?? '';
  const [, command] = INSTEAD_OF_TOOL.find(([tools]) => tools.test(tool)) ?? [];
  return `${NO_PROGRAMS} ${command === undefined ? OWN_STEP : `In place of ${tool}, use ${command}.`}`;
}

/** Undefined unless it is a command of CMake that lies beyond the border. */
export function refusalOf(invocation: Invocation): FileStepError | undefined {
  const { name, args, location } = invocation;
  const mode = args[0]?.text ?? '';
  if (name === 'cmake_language' && ['DEFER', 'SET_DEPENDENCY_PROVIDER', 'TRACE'].includes(mode)) {
    const hint = 'A script has CALL, EVAL, EXIT and GET_MESSAGE_LOG_LEVEL.';
    return new FileStepError('SCRIPT_UNSUPPORTED', `${name}(${mode}) is not supported`, { hint, location });
  }
  const startsProgram = name === 'execute_process' || name === 'exec_program';
  const hint = startsProgram ? insteadOfProgram(invocation) : REFUSED.find(([names]) => names.test(name))?.[1];
  if (hint === undefined) return undefined;
  return new FileStepError('SCRIPT_UNSUPPORTED', `${name}() is not supported`, { hint, location });
}

export function unknownCommand(invocation: Invocation, known: readonly string[]): FileStepError {
  const { name, location } = invocation;
  const general = 'It is no command that a script has, and no function() or macro() has defined it.';
  const hint = name.length > 3 ? suggest(name, known, general) : general;
  return (
    refusalOf(invocation) ?? new FileStepError('SCRIPT_UNSUPPORTED', `${name}() is not supported`, { hint, location })
  );
}

/** `mayBeOwn` says that CMAKE_MODULE_PATH has yet to be searched. */
export function isModuleName(name: string, mayBeOwn: boolean): boolean {
  return MODULE.test(name) || (!mayBeOwn && MODULE_FAMILY.test(name) && name !== EMPTY_MODULE);
}

export function moduleRefusal(name: string): FileStepError {
  const instead =
    INSTEAD_OF_MODULE.get(name) ?? 'include() takes files of your own, by their path or CMAKE_MODULE_PATH.';
  return new FileStepError('SCRIPT_UNSUPPORTED', `the module ${quote(name)} is not supported`, {
    hint: `A script has none of CMake's modules. ${instead}`,
  });
}
