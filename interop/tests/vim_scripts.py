"""Keystroke scripts, and two players for them: real Vim and Pintail. A script is (text with ▮ at the cursor, commands)."""

import json
import random
import re
import subprocess
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[1] / "vim"
NAMED = {
    "<escape>": "\x1b", "<enter>": "\r", "<backspace>": "\b", "<tab>": "\t", "<delete>": "\x7f",
    "<ctrl+r>": "\x12", "<ctrl+w>": "\x17", "<ctrl+u>": "\x15",
}  # fmt: skip
KEY = re.compile("|".join(map(re.escape, NAMED)) + "|.")

# Played before each script, so that no script inherits a register, a search or a change from another.
RESET = ("▮ab c", '"aylfb/c<enter>ylx')


def with_resets(scripts):
    return [played for text, keys in scripts for played in (RESET, (text, "".join(keys) + "<escape><escape>"))]


def in_vim(scripts, folder):
    """What each script leaves, as marked text."""
    plays = []
    for text, keys in with_resets(scripts):
        before = text[: text.index("▮")].split("\n")
        typed = "".join(NAMED.get(key, key) for key in KEY.findall(keys))
        plays.append([text.replace("▮", "").split("\n"), len(before), len(before[-1].encode()) + 1, typed])
    (folder / "scripts.json").write_text(json.dumps(plays, ensure_ascii=False), "utf-8")
    command = ["vim", "-u", "NONE", "-i", "NONE", "-N", "-n", "-es", "-S", FOLDER / "play.vim"]
    subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=300)
    texts = []
    for lines, line, column in json.loads((folder / "results.json").read_text("utf-8"))[1::2]:
        raw = lines[line - 1].encode()
        lines[line - 1] = raw[: column - 1].decode() + "▮" + raw[column - 1 :].decode()
        texts.append("\n".join(lines))
    return texts


def in_pintail(scripts, class_path):
    """What each script leaves, as marked text."""
    records = "\x1e".join("\x1f".join([text, *KEY.findall(keys)]) for text, keys in with_resets(scripts))
    command = ["java", "-Dfile.encoding=UTF-8", "-cp", class_path, FOLDER / "PlayScripts.java"]
    done = subprocess.run(command, input=records.encode(), capture_output=True, timeout=300)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode().split("\x1e")[1::2]


TEXTS = [
    "select a.id, sum(b.n) as total\nfrom ducks a\n    join ponds b on (a.id = f(b.id, 'x y'))\n\nwhere a.name = \"Teal\";",
    "with t as (\n    select [1, 2], {'k': (3)}\n)\n\n\nselect *  from t \n  \n-- the end",
    "one two\n\tthree,four\n\n  five (six) 'a' 'b'\nx",
    "café 東京 e\u0301tat\nÉté (🦆) naïve\nend",
    "a",
]
MOTIONS = "h j k l w W b B e E ge gE 0 ^ $ gg G { } % + - _ | fa Fa te T( f, ; , n N * # /a<enter> ?e<enter>".split()
MOTIONS += [" ", "<enter>", "<backspace>"]
OBJECTS = "iw aw iW aW ip ap i( a( ib i[ a[ i{ a{ i' a' i\" a\"".split()
TYPED = ["x", "new ", "a<enter>b", "", "<enter>", "ab<backspace>", "<backspace>", "<tab>y", "p q<ctrl+w>", "z<ctrl+u>"]


def command(draw):
    """One whole command. Where a failed motion may keep the insert mode from starting, it types §, which is no command."""

    def count():
        return draw.choice(["", "", "", "2", "3"])

    def motion():
        name = draw.choice(MOTIONS)
        return name if name in ("0", "%") else count() + name

    def target():
        return motion() if draw.random() < 0.65 else count() + draw.choice(OBJECTS)

    def selection():
        if draw.random() < 0.3:
            return "v" + draw.choice(OBJECTS)
        return draw.choice("vvV") + "".join(motion() for _ in range(draw.randint(0, 2))) + draw.choice(["", "", "o"])

    kinds = [
        (5, motion),
        (4, lambda: draw.choice("ddy><") + target()),
        # Given a motion that covers nothing, Vim changes the case of text that lies outside it. Pintail does not.
        (1, lambda: draw.choice(["g~", "gU", "gu"]) + draw.choice(["e", "j", "k", "G", "fa", "%", "ap", "a(", "a'"])),
        (2, lambda: "c" + target() + "§<escape>"),
        (3, lambda: count() + draw.choice("x X D dd yy Y J gJ ~ rx p P p P >> << guu".split())),
        (2, lambda: count() + draw.choice("iaIAoO") + draw.choice(TYPED) + "<escape>"),
        (1, lambda: draw.choice(["s", "S", "C", "cc"]) + draw.choice(TYPED) + "<escape>"),
        (3, lambda: selection() + draw.choice("d y x ~ U J > < p rx D Y c§".split()) + "<escape>"),
        (2, lambda: draw.choice([".", ".", "2.", "u", "u", "u<ctrl+r>"])),
    ]
    return draw.choices([make for _, make in kinds], [weight for weight, _ in kinds])[0]()


def random_script(seed, commands=4):
    draw = random.Random(seed)
    text = draw.choices(TEXTS, [12, 12, 12, 6, 1])[0]
    places = [at for at, sign in enumerate(text) if sign != "\u0301" and (sign != "\n" or text[at - 1] == "\n")]
    cursor = draw.choice(places or [0])
    return text[:cursor] + "▮" + text[cursor:], [command(draw) for _ in range(draw.randint(1, commands))]


def is_quirk(text, command):
    """Whether Vim does something here that Pintail does not copy. docs/vim.md lists these."""
    return (
        # Vim tells a buffer without lines from one with an empty line.
        (text == "▮" and re.search("[pP]", command))
        # A word object on an empty last line takes the end of the line before.
        or (text.endswith("\n▮") and re.search(r"[ia][wW]|\.", command))
        # In a buffer of one line, { goes forwards.
        or ("\n" not in text and re.search(r"(?<![ia]){|\.", command))
    )


def differences(scripts, class_path, folder):
    """(text, commands, Vim's result, Pintail's) for each script that ends differently, up to the command at fault."""
    results = zip(scripts, in_vim(scripts, folder), in_pintail(scripts, class_path), strict=True)
    steps = [(text, keys[:end]) for (text, keys), vim, own in results if vim != own for end in range(len(keys) + 1)]
    if not steps:
        return []
    found, before, settled = [], None, False
    for (text, keys), vim, own in zip(steps, in_vim(steps, folder), in_pintail(steps, class_path), strict=True):
        settled = settled and bool(keys)
        if vim != own and not settled:
            settled = True
            if not is_quirk(before, keys[-1]):
                found.append((text, keys, vim, own))
        before = vim
    return found
