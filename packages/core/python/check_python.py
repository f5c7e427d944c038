"""Reads a JSON list of scripts. Prints the syntax error of each, or the keys of `inputs` and `outputs` in it."""

from __future__ import annotations

import ast
import json
import sys
import warnings


def keys_of(tree: ast.AST, lines: list[str], name: str) -> list[dict[str, object]]:
    """Those written out as name["key"]. None, if the script uses the name in any other way, and so may know better."""
    uses = [node for node in ast.walk(tree) if isinstance(node, ast.Name) and node.id == name]
    subscripts = [node for node in ast.walk(tree) if isinstance(node, ast.Subscript) and node.value in uses]
    is_rebound = any(isinstance(node, ast.arg) and node.arg == name for node in ast.walk(tree))
    is_extended = name == "inputs" and any(isinstance(node.ctx, ast.Store) for node in subscripts)
    if len(subscripts) < len(uses) or is_rebound or is_extended:
        return []
    keys = [node.slice for node in subscripts if isinstance(node.slice, ast.Constant)]
    return [
        {
            "name": str(key.value),
            "line": key.lineno,
            "column": len(lines[key.lineno - 1].encode()[: key.col_offset].decode()),
            "endColumn": len(lines[(key.end_lineno or key.lineno) - 1].encode()[: key.end_col_offset].decode()),
        }
        for key in keys
    ]


def inspect(text: str) -> dict[str, object]:
    try:
        compile(text, "<script>", "exec")
    except SyntaxError as error:
        message = f"{type(error).__name__}: {error.msg}"
        return {"error": {"line": error.lineno or 1, "column": (error.offset or 1) - 1, "message": message}}
    tree = ast.parse(text)
    return {name: keys_of(tree, text.split("\n"), name) for name in ("inputs", "outputs")}


warnings.simplefilter("ignore")
print(json.dumps([inspect(text) for text in json.load(sys.stdin.buffer)]))
