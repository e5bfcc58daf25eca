"""Compiles a solution without running any of it, and writes what Survey.cs reads.

Arguments: the survey's file, and the solution's files, which lie in the folder `source`.
"""
from __future__ import annotations

import ast
import importlib.machinery
import importlib.util
import json
import marshal
import os
import sys
import types
import warnings
from typing import Iterable, Iterator, Union

Definition = Union[ast.FunctionDef, ast.Lambda]

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
INPUT_NAMES = {"input", "stdin", "__stdin__", "fileinput"}
MOST_PARAMETERS = 32


def names_in(nodes: Iterable[ast.AST]) -> set[str]:
    """The names and attributes that some code uses."""
    return {
        node.id if isinstance(node, ast.Name) else node.attr
        for root in nodes for node in ast.walk(root)
        if isinstance(node, (ast.Name, ast.Attribute)) and isinstance(node.ctx, ast.Load)
    }


def reads_input(nodes: list[ast.AST]) -> bool:
    def is_descriptor_0(call: ast.Call) -> bool:
        return bool(names_in([call.func]) & {"open", "read", "fdopen", "FileIO"}) and any(
            isinstance(first, ast.Constant) and first.value in (0, "/dev/stdin") for first in call.args[:1])

    def reads(root: ast.AST) -> bool:
        parameters = {node.arg for node in ast.walk(root) if isinstance(node, ast.arg)}
        return bool(names_in([root]) & INPUT_NAMES - parameters) or any(
            isinstance(node, ast.Call) and is_descriptor_0(node) for node in ast.walk(root))

    return any(map(reads, nodes))


def is_main_block(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.If) and "__name__" in names_in([statement.test]) and any(
        isinstance(node, ast.Eq) or isinstance(node, ast.In) for node in ast.walk(statement.test))


def alias_of(statement: ast.stmt) -> str | None:
    """The name that a statement such as `read = sys.stdin.readline` gives to something, without using it yet."""
    if (isinstance(statement, ast.Assign) and isinstance(statement.targets[0], ast.Name)
            and isinstance(statement.value, (ast.Name, ast.Attribute, ast.Lambda))):
        return statement.targets[0].id
    return None


def shapes_of(definition: Definition, bound: int) -> list[str]:
    """Each number of arguments that it can be called with."""
    given = definition.args
    named = len(given.posonlyargs) + len(given.args) - bound
    most = MOST_PARAMETERS if given.vararg else named
    return [] if None in given.kw_defaults else [str(count) for count in range(named - len(given.defaults), most + 1)]


def heading_of(name: str, definition: Definition) -> str:
    return f"def {name}({', '.join(parameter.arg for parameter in definition.args.posonlyargs + definition.args.args)})"


def calls(statement: ast.stmt, names: set[str]) -> bool:
    return (isinstance(statement, (ast.Expr, ast.Assign)) and isinstance(statement.value, ast.Call)
            and bool(names_in([statement.value.func]) & names))


def excuse_last_wait(block: list[ast.stmt]) -> bool:
    """Many programs end with `input()`, to keep a window open. Lets that one find the input at its end."""
    end = len(block) - 1
    while end > 0 and (calls(block[end], {"exit", "quit"}) or isinstance(block[end], ast.Return)):
        end -= 1
    if end < 0:
        return False
    last = block[end]
    if isinstance(last, (ast.If, ast.Try, ast.With)):
        return any([excuse_last_wait(getattr(last, part, [])) for part in ("orelse", "finalbody")]
                   + [not isinstance(last, ast.Try) and excuse_last_wait(last.body)])
    if not calls(last, {"input"}) or (isinstance(last, ast.Assign) and end < len(block) - 1):
        return False
    handler = ast.ExceptHandler(ast.Name("EOFError", ast.Load()), None, [ast.Pass()])
    block[end] = ast.fix_missing_locations(ast.copy_location(ast.Try([last], [handler], [], []), last))
    return True


def compile_source(text: str, name: str) -> types.CodeType:
    tree = ast.parse(text, name)
    mains = [item.body for item in tree.body if isinstance(item, ast.FunctionDef) and item.name == "main"]
    if any(isinstance(node, ast.While) and "main" in names_in(node.body) for node in ast.walk(tree)):
        mains = []  # The loop may rely on the exception to end.
    is_changed = any([excuse_last_wait(block) for block in [tree.body] + mains])
    code: types.CodeType = compile(tree if is_changed else text, name, "exec", dont_inherit=True)
    return code


class Source:
    def __init__(self, name: str) -> None:
        with open(os.path.join("source", name), encoding="utf-8", newline="") as file:
            text = file.read()
        self.name = name
        self.stem = os.path.splitext(name)[0]
        self.module = os.path.basename(self.stem)
        self.code = compile_source(text, name)
        self.body = ast.parse(text, name).body
        self.rest = [statement for statement in self.body if not is_main_block(statement)]
        self.imports = set(self.find_imports())

    def find_imports(self) -> Iterator[str]:
        for node in (node for statement in self.body for node in ast.walk(statement)):
            if isinstance(node, (ast.Import, ast.ImportFrom)):
                for dotted in [getattr(node, "module", None) or ""] + [alias.name for alias in node.names]:
                    yield from dotted.split(".")

    def run_on_loading(self) -> list[ast.AST]:
        """The statements that an import runs, and the definitions that they lead to."""
        waiting: dict[str, list[ast.AST]] = {}
        reached: list[ast.AST] = []
        for statement in self.rest:
            name = statement.name if isinstance(statement, DEFINITIONS) else alias_of(statement)
            (waiting.setdefault(name, []) if name else reached).append(statement)
        for node in reached:
            for name in names_in([node]):
                reached += waiting.pop(name, [])
        return reached

    def definitions(self) -> Iterator[tuple[ast.ClassDef | None, str, Definition]]:
        """The functions that an import makes. Of two with one name, the later counts."""
        found: dict[str, Definition] = {}
        statements: list[ast.AST] = list(self.rest)
        for statement in statements:
            if isinstance(statement, ast.FunctionDef):
                found[statement.name] = statement
            elif isinstance(statement, ast.ClassDef):
                methods = {item.name: item for item in statement.body if isinstance(item, ast.FunctionDef)}
                yield from ((statement, name, method) for name, method in methods.items())
            elif isinstance(statement, (ast.If, ast.Try)):
                statements += statement.body
            elif isinstance(statement, ast.Assign) and (alias := alias_of(statement)):
                value = found.get(statement.value.id) if isinstance(statement.value, ast.Name) else statement.value
                if isinstance(value, (ast.FunctionDef, ast.Lambda)):
                    found[alias] = value
        yield from ((None, name, definition) for name, definition in found.items())

    def functions(self, used: set[str]) -> Iterator[dict[str, object]]:
        loading_reads = reads_input(self.run_on_loading())
        for owner, name, definition in self.definitions():
            is_bound = owner is not None and "staticmethod" not in names_in(getattr(definition, "decorator_list"))
            obstacle = ""
            if loading_reads and name in used:
                obstacle = "its file reads the input when it is loaded"
            elif owner and is_bound and not all(
                    "0" in shapes_of(item, 1) for item in owner.body
                    if isinstance(item, ast.FunctionDef) and item.name == "__init__"):
                obstacle = f"`{owner.name}` cannot be made without arguments. Make it a plain function"
            yield {
                "file": self.name, "line": definition.lineno, "owner": owner.name if owner else "", "name": name,
                "heading": heading_of(name, definition), "shapes": shapes_of(definition, int(is_bound)),
                "obstacle": obstacle, "passesOn": name in names_in([definition]),
            }

    def start(self) -> ast.stmt | None:
        """The first statement that does more than define something."""
        return next((statement for statement in self.body if not isinstance(statement, DEFINITIONS)
                     and not alias_of(statement) and any(
                         isinstance(node, (ast.Call, ast.For, ast.While, ast.Raise)) for node in ast.walk(statement))),
                    None)


def store(code: types.CodeType, path: str) -> None:
    os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
    with open(path, "wb") as file:
        file.write(importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code))


def is_library(module: str) -> bool:
    return module in sys.builtin_module_names or bool(importlib.machinery.PathFinder.find_spec(module, sys.path[1:]))


def describe(name: str, error: Exception) -> dict[str, object]:
    if isinstance(error, SyntaxError):
        line, column, message = error.lineno or 1, max(error.offset or 1, 1), f"{type(error).__name__}: {error.msg}"
    else:
        line, column, message = 0, 0, "the compiler ran out of stack or memory. Simplify very long expressions."
    return {"file": name, "line": line, "column": column, "code": "",
            "message": message.encode(errors="replace").decode()}


def survey(names: list[str]) -> dict[str, object]:
    sources, errors = [], []
    for name in names:
        try:
            sources.append(Source(name))
        except (SyntaxError, RecursionError, MemoryError, ValueError, OverflowError) as error:
            errors.append(describe(name, error))

    mains = []
    for number, source in enumerate(sources):
        is_imported = any(source.module in other.imports for other in sources if other is not source)
        store(source.code, f"entries/{number}.pyc")

        # A file that is named like a library's module stands in for it only where another file plainly wants that.
        if not is_library(source.module) or (is_imported and source.module not in source.imports):
            store(source.code, f"modules/{source.stem}.pyc")
        if start := source.start():
            likelihood = 4 * (not is_imported) + 2 * (source.module.strip("_").lower() == "main")
            mains.append({"file": source.name, "line": start.lineno, "owner": "",
                          "likelihood": likelihood + reads_input(list(source.body))})

    everything: list[ast.AST] = [statement for source in sources for statement in source.body]
    used = names_in(everything)
    functions = [function for source in sources for function in source.functions(used)]
    return {"errors": errors, "functions": functions, "mains": mains, "readsInput": reads_input(everything)}


def main() -> None:
    warnings.simplefilter("ignore")
    with open("host.py", encoding="utf-8") as host:
        store(compile(host.read(), "<judge>", "exec", dont_inherit=True), "host.pyc")
    with open(sys.argv[1], "w", encoding="utf-8") as report:
        json.dump(survey(sys.argv[2:]), report)


main()
