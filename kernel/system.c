/*
 * The operating system: time, environment, files and other programs.
 */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "lisp.h"

extern char **environ;

Value command_line;

/* Where the image and the packages are: lib beside the program, or ../lib/redstart. */
const char *library_folder(void) {
    static const char installed[] = "/../lib/redstart";
    static char path[PATH_MAX + sizeof installed];
    if (path[0]) return path;
    if (readlink("/proc/self/exe", path, PATH_MAX - 1) < 0) strcpy(path, "./redstart");
    char *end = strrchr(path, '/');
    memcpy(end, "/lib/runtime.h", sizeof "/lib/runtime.h");
    if (access(path, F_OK) == 0)
        end[strlen("/lib")] = 0;
    else
        memcpy(end, installed, sizeof installed);
    return path;
}

void leave(int status) {
    stop_clock();
    if (fflush(NULL) != 0 && errno != EPIPE) {
        perror("***** Cannot finish writing");
        status = 1;
    }
    exit(status);
}

static Value milliseconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return SMALL(now.tv_sec * 1000 + now.tv_nsec / 1000000);
}

static Value environment_value(Value name) {
    const char *value = getenv(string_argument(name)->bytes);
    return value ? c_string(value) : nil;
}

static Value wait_for(pid_t child) {
    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR) return nil;
    return SMALL(WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
}

static Value run_program(Value words, Value quiet) {
    char **arguments = allocate((list_length(words) + 1) * sizeof(char *));
    for (char **next = arguments; words; words = cdr(words)) {
        const String *word = string_argument(car(words));
        *next++ = memcpy(allocate_bytes(word->length + 1), word->bytes, word->length + 1);
    }
    if (!arguments[0]) fail("There is no program to run");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int file = STDIN_FILENO; quiet && file <= STDERR_FILENO; file++)
        posix_spawn_file_actions_addopen(&actions, file, "/dev/null", O_RDWR, 0);
    (void)fflush(NULL);
    if (!quiet) hold_progress(true);
    pid_t child;
    int failure = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return failure ? nil : wait_for(child);
}

static Value run_shell(Value command) {
    return run_program(list3(c_string("/bin/sh"), c_string("-c"), command), nil);
}

/* The child has no terminal and none of our files, so it can outlive us unnoticed. */
static Value detach(Value function) {
    (void)fflush(NULL);
    pid_t child = fork();
    if (child != 0) return child < 0 ? nil : SMALL(child);
    setsid();
    closefrom(STDIN_FILENO);
    for (int file = STDIN_FILENO; file <= STDERR_FILENO; file++) (void)open("/dev/null", O_RDWR);
    Handler stop_here;
    enter_handler(&stop_here, known.top_level);
    if (_setjmp(stop_here.target) == 0)
        call(function_named(intern("errorset-call"), true), 2, (Value[]){function, nil});
    _exit(0);
}

static Value has_ended(Value process, Value wait) {
    pid_t ended;
    while ((ended = waitpid((pid_t)small_argument(process), NULL, wait ? 0 : WNOHANG)) < 0 &&
           errno == EINTR)
        check_stack();
    return truth(ended != 0);
}

static const char *path_of(Value name) { return string_argument(name)->bytes; }

static Value filep(Value name) {
    struct stat status;
    return truth(stat(path_of(name), &status) == 0 && !S_ISDIR(status.st_mode));
}

static Value idle_time(Value name) {
    struct stat status;
    if (stat(path_of(name), &status) != 0) return nil;
    time_t used = status.st_atime > status.st_mtime ? status.st_atime : status.st_mtime;
    return SMALL(time(NULL) - used);
}

static Value folder_entries(Value name) {
    Value names = nil;
    DIR *folder = opendir(path_of(name));
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        if (entry->d_name[0] != '.') names = cons(c_string(entry->d_name), names);
    if (folder) closedir(folder);
    return names;
}

static Value make_folder(Value name) {
    return truth(mkdir(path_of(name), S_IRWXU) == 0 || errno == EEXIST);
}

static Value is_private(Value name) {
    struct stat status;
    return truth(lstat(path_of(name), &status) == 0 && S_ISDIR(status.st_mode) &&
                 status.st_uid == geteuid() && !(status.st_mode & (S_IWGRP | S_IWOTH)) &&
                 access(path_of(name), W_OK) == 0);
}

static Value user_number(void) { return SMALL(geteuid()); }

static Value make_temporary_folder(Value prefix) {
    const String *start = string_argument(prefix);
    char *path = allocate_bytes(start->length + sizeof "XXXXXX");
    memcpy(stpcpy(path, start->bytes), "XXXXXX", sizeof "XXXXXX");
    return mkdtemp(path) ? c_string(path) : nil;
}

static Value rename_file(Value from, Value to) {
    return truth(rename(path_of(from), path_of(to)) == 0);
}

static Value delete_file(Value name) { return truth(remove(path_of(name)) == 0); }
static Value processor_time(void) { return milliseconds(CLOCK_PROCESS_CPUTIME_ID); }
static Value elapsed_time(void) { return milliseconds(CLOCK_MONOTONIC); }
static Value arguments(void) { return command_line; }
static Value library(void) { return c_string(library_folder()); }
static Value stop(Value status) { leave((int)small_argument(status)); }

const Primitive system_primitives[] = {
    PRIMITIVE("time()", processor_time, "The milliseconds of processor time used."),
    PRIMITIVE("elapsed-time()", elapsed_time, "The milliseconds on a clock that never goes back."),
    PRIMITIVE("getenv(name)", environment_value, "An environment variable, or nil."),
    PRIMITIVE("system(command)", run_shell, "Runs a shell command, and returns its status."),
    PRIMITIVE("run-program(words, quiet)", run_program,
              "Runs a program without a shell. Returns its status, or nil if it did not start."),
    PRIMITIVE("detach-call(function)", detach,
              "Calls FUNCTION in a copy of this process. Returns that one's number, or nil."),
    PRIMITIVE("process-ended(number, wait)", has_ended,
              "True if a process from detach-call has ended. If WAIT, waits until it has."),
    PRIMITIVE("user-number()", user_number, "The number by which the system knows the user."),
    PRIMITIVE("private-folderp(name)", is_private,
              "True for a folder that the user can write to and nobody else can."),
    PRIMITIVE("filep(name)", filep, "True if there is a file of that name."),
    PRIMITIVE("idle-time(name)", idle_time,
              "The seconds since a file was last read or written, or nil if there is none."),
    PRIMITIVE("folder-entries(name)", folder_entries,
              "The names in a folder, but not hidden ones."),
    PRIMITIVE("make-folder(name)", make_folder, "Makes a private folder; true if it now exists."),
    PRIMITIVE("make-temporary-folder(prefix)", make_temporary_folder,
              "The name of a new private folder that starts with PREFIX, or nil."),
    PRIMITIVE("rename-file(from, to)", rename_file, "Renames a file; true if that worked."),
    PRIMITIVE("delete-file(name)", delete_file, "Removes a file or an empty folder."),
    PRIMITIVE("command-line()", arguments, "The program's arguments, as strings."),
    PRIMITIVE("library-folder()", library, "The folder of the image and the packages."),
    PRIMITIVE("stop(status)", stop, "Ends the program."),
    {0},
};
