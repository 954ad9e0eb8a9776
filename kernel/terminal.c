/*
 * Line editing and history on a terminal, by libedit.
 */
#include <histedit.h>
#include <locale.h>
#include <string.h>

#include "channel.h"

enum { HISTORY_SIZE = 1000 };

static Value prompt;
static History *past_lines;

static char *prompt_text(EditLine *editor) {
    (void)editor;
    return prompt ? string_argument(prompt)->bytes : "";
}

static EditLine *start_editor(void) {
    HistEvent event;
    (void)setlocale(LC_CTYPE, "");
    past_lines = history_init();
    history(past_lines, &event, H_SETSIZE, HISTORY_SIZE);
    EditLine *editor = el_init("redstart", stdin, stdout, stderr);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_PROMPT, prompt_text);
    el_set(editor, EL_HIST, history, past_lines);
    return editor;
}

bool refill_from_terminal(Channel *channel) {
    static EditLine *editor;
    if (!editor) editor = start_editor();
    (void)fflush(stdout);
    int length;
    const char *line = el_gets(editor, &length);
    prompt = nil;
    check_stack();
    if (!line) return false;
    HistEvent event;
    history(past_lines, &event, H_ENTER, line);
    add_text(channel, line, strlen(line));
    return true;
}

static Value set_prompt(Value text) {
    string_argument(text);
    return prompt = text;
}

const Primitive terminal_primitives[] = {
    PRIMITIVE("setpchar(prompt)", set_prompt, "Sets the prompt for the next line of the terminal."),
    {0},
};
