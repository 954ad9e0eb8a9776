/*
 * Vectors, indexed from 0 to their upper bound.
 */
#include "lisp.h"

Value make_vector(size_t length) {
    check_size((double)length * sizeof(Value));
    Vector *vector = allocate(sizeof *vector + length * sizeof(Value));
    vector->type = VECTOR;
    vector->length = length;
    return tag_object(vector);
}

static Value mkvect(Value bound) {
    if (small_argument(bound) < -1) wrong_type(bound, "the bound of a vector");
    return make_vector(small_value(bound) + 1);
}

static Value *element(Value vector, Value index) {
    if (!has_type(vector, VECTOR)) wrong_type(vector, "a vector");
    if ((size_t)small_argument(index) >= vector_of(vector)->length)
        fail("The index %p is outside the vector", index);
    return &vector_of(vector)->items[small_value(index)];
}

Value list2vector(Value list) {
    Value vector = make_vector(list_length(list));
    for (Value *item = vector_of(vector)->items; is_pair(list); list = cdr(list))
        *item++ = car(list);
    return vector;
}

static Value getv(Value vector, Value index) { return *element(vector, index); }
static Value putv(Value vector, Value index, Value v) { return *element(vector, index) = v; }
static Value vectorp(Value v) { return truth(has_type(v, VECTOR)); }
static Value upbv(Value v) { return vectorp(v) ? SMALL((long)vector_of(v)->length - 1) : nil; }

const Primitive vector_primitives[] = {
    PRIMITIVE("mkvect(bound)", mkvect, "A vector of nil with indices from 0 to BOUND."),
    PRIMITIVE("list2vector(list)", list2vector, "A vector of the items of LIST."),
    PRIMITIVE("getv(vector, index)", getv, "An element of VECTOR."),
    PRIMITIVE("putv(vector, index, u)", putv, "Stores U in VECTOR, and returns it."),
    PRIMITIVE("upbv(u)", upbv, "The highest index of the vector U; nil for anything else."),
    PRIMITIVE("vectorp(u)", vectorp, "True if U is a vector."),
    {0},
};
