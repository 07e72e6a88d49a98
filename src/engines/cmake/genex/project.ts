// The expressions that ask about the configuration, the platform and the targets.
import { fromByteString, toByteString } from '../byte-string.js';
import { bit } from '../truth.js';
import { invalid, shown } from '../values/checks.js';
import { upperCase } from '../values/text.js';
import { atLeast, define, type Definitions, type Scope } from './definition.js';
import { CONTENT, NOTHING } from './logic.js';

// CMake evaluates the expressions in these properties when it reads them. All others are given as they were set.
const EVALUATED_PROPERTY =
  /^(?:INTERFACE_)?(?:AUTOMOC_MACRO_NAMES|AUTOUIC_OPTIONS|COMPILE_(?:DEFINITIONS|FEATURES|OPTIONS)|(?:SYSTEM_)?INCLUDE_DIRECTORIES|LINK_(?:DEPENDS|DIRECTORIES|LIBRARIES|OPTIONS)|PRECOMPILE_HEADERS|SOURCES)$/;

function targetExists(name: string, { targets }: Scope): boolean {
  if (!/^[\w.:+-]+$/.test(name)) throw invalid(`${shown(name)} cannot be the name of a target`);
  return targets.has(name);
}

function existingTarget(name: string | undefined, scope: Scope): string {
  if (name === undefined)
    throw invalid('no target is named', 'Set target, or write $<TARGET_PROPERTY:target,property>.');
  if (targetExists(name, scope)) return name;
  throw invalid(`there is no target ${shown(name)}`, 'Describe it in targets, as in {"app": {"VERSION": "1.2"}}.');
}

function targetProperty(parameters: readonly string[], scope: Scope): string {
  const target = existingTarget(parameters.length === 2 ? parameters[0] : scope.target, scope);
  const property = parameters.at(-1) ?? '';
  if (!/^\w+$/.test(property)) throw invalid(`${shown(property)} cannot be the name of a property`);
  const value = toByteString(scope.targets.get(target)?.get(property) ?? (property === 'NAME' ? target : ''));
  if (!EVALUATED_PROPERTY.test(property)) return value;
  return scope.evaluate(value, target).split(';').filter(Boolean).join(';');
}

function configuration(names: readonly string[], scope: Scope): string {
  const current = toByteString(scope.configuration);
  if (names[0] === undefined) return current;
  if (/\W/.test(names[0])) throw invalid(`${shown(names[0])} cannot be the name of a configuration`);
  return bit(names.some((name) => upperCase(name) === upperCase(current)));
}

export const PROJECT_EXPRESSIONS: Definitions = {
  CONFIG: define(atLeast(0), configuration),
  CONFIGURATION: define(atLeast(0), (_, scope) => configuration([], scope)),
  PLATFORM_ID: define(atLeast(0), (names, { platformId }) =>
    names.length === 0 ? toByteString(platformId) : bit(names.map(fromByteString).includes(platformId)),
  ),
  TARGET_EXISTS: define(1, ([name = ''], scope) => bit(targetExists(name, scope))),
  TARGET_NAME_IF_EXISTS: define(1, ([name = ''], scope) => (targetExists(name, scope) ? name : '')),
  TARGET_NAME: { ...CONTENT, isLiteral: true },
  TARGET_PROPERTY: define([1, 2], targetProperty),
  GENEX_EVAL: define(1, ([text = ''], scope) => scope.evaluate(text, scope.target), { keepsCommas: true }),
  TARGET_GENEX_EVAL: define(2, ([name, text = ''], scope) => scope.evaluate(text, existingTarget(name, scope)), {
    keepsCommas: true,
  }),
  BUILD_INTERFACE: CONTENT,
  BUILD_LOCAL_INTERFACE: CONTENT,
  INSTALL_INTERFACE: NOTHING,
};
