/*
 * The interpreter's code: a tree of nodes, each with the C function that runs it.
 *
 * analyse.c makes the tree and interpret.c has the runners. Local variables are slots of one frame
 * for each call. A variable that a closure captures is boxed: its slot holds a pair whose car is
 * the value. `go` and `return` yield the marker JUMPING, which the nodes above them pass up to
 * the block; where a node would not pass it on, they throw instead.
 */
#ifndef REDSTART_NODES_H
#define REDSTART_NODES_H

#include "lisp.h"

typedef struct Node Node;
typedef Value Runner(const Node *node, Value *frame);

struct Node {
    Runner *run;
    int slot;  /* of a variable, or the statement that a jump goes to */
    int count; /* of parts */
    Value value;
    void *target; /* the block of a jump, or the procedure of a closure */
    Node *parts[];
};

typedef struct Procedure {
    Node *body;
    int frame_size;
    int *box_slots; /* where a closure's boxes go in the frame */
} Procedure;

enum { LEAVE_BLOCK = -1 };

/* analyse.c */
Procedure *analyse_procedure(Value lambda, bool system);

/* interpret.c */
Runner run_constant, run_local, run_boxed, run_free;
Runner run_set_local, run_set_boxed, run_set_free;
Runner run_sequence, run_if, run_and, run_or;
Runner run_bind_fluid, run_box, run_closure;
Runner run_block, run_loop, run_catching_block, run_jump, run_throwing_jump;
Runner run_call, run_system_call;
bool is_negation(const Node *node);
Runner *open_coded(const Function *function, int count);

#endif
