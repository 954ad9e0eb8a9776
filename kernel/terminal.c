/*
 * Line editing, history and completion on a terminal, by libedit.
 *
 * The lines typed from one first prompt to the next make one entry of the history, so a statement
 * comes back whole. Each entry is added to the file as it is made, so sessions can share the file.
 */
#include <errno.h>
#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "channel.h"

enum { HISTORY_SIZE = 1000, INVISIBLE = '\1' };

static EditLine *editor;
static History *past;
static Value history_file, completer;
static Value prompt; /* nil to take only what has been typed ahead */
static bool continues_entry;
static Channel *entry;

static bool has_colour(void) {
    const char *refusal = getenv("NO_COLOR");
    return editor && !(refusal && *refusal) && isatty(STDERR_FILENO);
}

/* libedit needs a visible character after the last invisible ones, so the blank stays plain. */
static char *prompt_text(EditLine *unused) {
    static char text[256];
    (void)unused;
    const char *words = prompt ? string_argument(prompt)->bytes : "";
    int length = (int)strnlen(words, sizeof text - 20);
    if (has_colour() && length > 1 && words[length - 1] == ' ')
        (void)snprintf(text, sizeof text, "\1\033[36m\1%.*s\1\033[0m\1 ", length - 1, words);
    else
        (void)snprintf(text, sizeof text, "%.*s", length, words);
    return text;
}

static History *load_history(void) {
    HistEvent event;
    History *entries = history_init();
    history(entries, &event, H_SETSIZE, HISTORY_SIZE);
    history(entries, &event, H_SETUNIQUE, 1);
    if (history_file) history(entries, &event, H_LOAD, string_of(history_file)->bytes);
    return entries;
}

static bool is_empty(const char *text, size_t length) {
    while (length > 0 && (uint8_t)text[length - 1] <= ' ') length--;
    return length == 0;
}

static void finish_entry(void) {
    HistEvent event;
    size_t length = entry->length;
    entry->length = 0;
    if (is_empty(entry->text, length)) return;
    const char *text = string_of(make_string(entry->text, length - 1))->bytes;
    history(past, &event, H_ENTER, text);
    if (!history_file) return;
    History *saved = load_history();
    history(saved, &event, H_ENTER, text);
    history(saved, &event, H_SAVE, string_of(history_file)->bytes);
    history_end(saved);
}

static bool is_typed_ahead(void) {
    return poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, 0) > 0;
}

static bool refill_from_terminal(Channel *channel) {
    if (!prompt && !is_typed_ahead()) return false;
    if (!continues_entry) finish_entry();
    hold_progress(true);
    (void)fflush(stdout);
    int length;
    const char *line = el_gets(editor, &length);
    bool was_interrupted = !line && length < 0 && errno == EINTR;
    if (!line) (void)fputs("\n", stdout);
    hold_progress(false);
    check_stack();
    if (!line && !was_interrupted) channel->refill = NULL;
    if (!line) return was_interrupted;
    add_text(entry, line, strlen(line));
    add_text(channel, line, strlen(line));
    return true;
}

/* A tab that indents, or that comes in pasted text, is only white space. */
static unsigned char complete(EditLine *unused, int key) {
    (void)unused, (void)key;
    const LineInfo *line = el_line(editor);
    size_t length = line->cursor - line->buffer;
    if (is_empty(line->buffer, length) || is_typed_ahead())
        return el_insertstr(editor, "   ") == 0 ? CC_REFRESH : CC_ERROR;
    Value answer = call(completer, 1, (Value[]){make_string(line->buffer, length)});
    if (!answer) return CC_ERROR;
    if (el_insertstr(editor, string_argument(car(answer))->bytes) == 0) return CC_REFRESH;
    (void)printf("\n%s\n", string_argument(cdr(answer))->bytes);
    return CC_REDISPLAY;
}

static void bind_keys(void) {
    static const char *const keys[][2] = {{"^I", "complete"},
                                          {"^R", "em-inc-search-prev"},
                                          {"^W", "ed-delete-prev-word"},
                                          {"\\e[3~", "ed-delete-next-char"},
                                          {"\\e[1~", "ed-move-to-beg"},
                                          {"\\e[4~", "ed-move-to-end"},
                                          {"\\e[1;5D", "ed-prev-word"},
                                          {"\\e[1;5C", "em-next-word"}};
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_ADDFN, "complete", "Complete a name", complete);
    for (int i = 0; i < COUNT(keys); i++) el_set(editor, EL_BIND, keys[i][0], keys[i][1], NULL);
    el_source(editor, NULL);
}

static Value start_editor(Value file, Value function) {
    if (editor) return nil;
    history_file = file ? tag_object(string_argument(file)) : nil;
    completer = function;
    entry = text_channel(false);
    if (!setlocale(LC_CTYPE, "") || strcmp(nl_langinfo(CODESET), "UTF-8") != 0)
        (void)setlocale(LC_CTYPE, "C.UTF-8");
    past = load_history();
    editor = el_init("redstart", stdin, stdout, stderr);
    el_set(editor, EL_SIGNAL, 1);
    el_set(editor, EL_PROMPT_ESC, prompt_text, INVISIBLE);
    el_set(editor, EL_HIST, history, past);
    bind_keys();
    standard_input->refill = refill_from_terminal;
    return nil;
}

static Value continue_entry(Value text) {
    if (text) string_argument(text);
    continues_entry = true;
    return prompt = text;
}

static Value set_prompt(Value text) {
    const Channel *in = standard_input;
    Value previous = prompt;
    continue_entry(text);
    continues_entry = false;
    if (editor && in->text && is_empty(in->text + in->position, in->length - in->position))
        finish_entry();
    return previous;
}

static Value terminal_width(void) {
    struct winsize size;
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? SMALL(size.ws_col) : nil;
}

static Value colourp(void) { return truth(has_colour()); }

const Primitive terminal_primitives[] = {
    PRIMITIVE("start-editor(history_file, completer)", start_editor,
              "Reads standard input with line editing. COMPLETER gets the text before the cursor, "
              "and gives nil or the pair of a text to insert and one to show if that is empty."),
    PRIMITIVE("setpchar(prompt)", set_prompt, "Sets the terminal's prompt, and returns the last."),
    PRIMITIVE("continue-entry(prompt)", continue_entry,
              "As setpchar, for lines that continue a statement. With nil, the input seems to end "
              "where the terminal would wait."),
    PRIMITIVE("terminal-width()", terminal_width, "The columns of the window, or nil."),
    PRIMITIVE("colourp()", colourp, "True if messages may be coloured."),
    {0},
};
