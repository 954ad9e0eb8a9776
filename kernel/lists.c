/*
 * Pairs, equality, and the list functions that the bootstrap needs. The rest are in RLISP.
 *
 * Every loop polls, so that a circular list can be interrupted.
 */
#include <string.h>

#include "lisp.h"

void not_a_pair(Value value) { fail("Cannot take car or cdr of the atom %p", value); }

static bool same_vectors(const Vector *a, const Vector *b) {
    if (a->length != b->length) return false;
    check_stack();
    for (size_t i = 0; i < a->length; i++)
        if (!equal(a->items[i], b->items[i])) return false;
    return true;
}

static bool same_objects(Value a, Value b) {
    Type type = *(Type *)object_of(a);
    if (!has_type(b, type)) return false;
    switch (type) {
    case BIGNUM:
    case FLOAT: return compare_numbers(a, b) == 0;
    case STRING:
        return string_of(a)->length == string_of(b)->length &&
               memcmp(string_of(a)->bytes, string_of(b)->bytes, string_of(a)->length) == 0;
    case VECTOR: return same_vectors(vector_of(a), vector_of(b));
    default: return false;
    }
}

bool same_structure(Value a, Value b) {
    for (; a != b && is_pair(a); a = cdr(a), b = cdr(b)) {
        check_stack();
        if (!is_pair(b) || !equal(car(a), car(b))) return false;
    }
    return a == b || (is_object(a) && same_objects(a, b));
}

/* A cycle comes back to the pair that was marked at the last power of two. */
long list_length(Value list) {
    long length = 0;
    for (Value mark = nil; is_pair(list); list = cdr(list), length++) {
        if (list == mark) fail("The list is circular");
        if ((length & (length - 1)) == 0) mark = list;
    }
    return length;
}

static Value prepend(int count, const Value *items, Value tail) {
    while (count > 0) tail = cons(items[--count], tail);
    return tail;
}

Value make_list(int count, const Value *items) { return prepend(count, items, nil); }

static Value list_with_tail(int count, const Value *items) {
    return count == 0 ? nil : prepend(count - 1, items, items[count - 1]);
}

static Value append(Value front, Value back) {
    Value result = nil;
    Value *end = &result;
    for (; is_pair(front); front = cdr(front)) end = add_last(end, car(front));
    *end = back;
    return result;
}

static Value reverse(Value list) {
    Value result = nil;
    for (; is_pair(list); list = cdr(list)) result = cons(car(list), result);
    return result;
}

static Value reverse_onto(Value list, Value tail) {
    while (is_pair(list)) {
        Value rest = cdr(list);
        set_cdr(list, tail);
        tail = list;
        list = rest;
    }
    return tail;
}

static Value last_pair(Value list) {
    for (; is_pair(list) && is_pair(cdr(list)); list = cdr(list)) check_stack();
    return list;
}

static Value nconc(Value front, Value back) {
    if (!is_pair(front)) return back;
    set_cdr(last_pair(front), back);
    return front;
}

static Value memq(Value item, Value list) {
    for (; is_pair(list); list = cdr(list), check_stack())
        if (car(list) == item) return list;
    return nil;
}

static Value member(Value item, Value list) {
    for (; is_pair(list); list = cdr(list), check_stack())
        if (equal(item, car(list))) return list;
    return nil;
}

static Value atsoc(Value key, Value list) {
    for (; is_pair(list); list = cdr(list), check_stack())
        if (eqcar(car(list), key)) return car(list);
    return nil;
}

static Value assoc(Value key, Value list) {
    if (is_symbol(key) || is_small(key)) return atsoc(key, list);
    for (; is_pair(list); list = cdr(list), check_stack())
        if (is_pair(car(list)) && equal(key, car(car(list)))) return car(list);
    return nil;
}

static Value rplaca(Value pair, Value item) { return set_car(pair, item), pair; }
static Value rplacd(Value pair, Value item) { return set_cdr(pair, item), pair; }
static Value reversip(Value list) { return reverse_onto(list, nil); }
static Value length(Value list) { return SMALL(list_length(list)); }
static Value atom(Value v) { return truth(!is_pair(v)); }
static Value pairp(Value v) { return truth(is_pair(v)); }
static Value null(Value v) { return truth(!v); }
static Value eq(Value a, Value b) { return truth(a == b); }
static Value are_equal(Value a, Value b) { return truth(equal(a, b)); }
static Value are_unequal(Value a, Value b) { return truth(!equal(a, b)); }
static Value starts_with(Value v, Value head) { return truth(eqcar(v, head)); }
static Value caar(Value v) { return car(car(v)); }
static Value cadr(Value v) { return car(cdr(v)); }
static Value cdar(Value v) { return cdr(car(v)); }
static Value cddr(Value v) { return cdr(cdr(v)); }

const Primitive list_primitives[] = {
    PRIMITIVE("cons(head, tail)", cons, "A new pair."),
    PRIMITIVE("car(pair)", car, "The first part of PAIR. An atom, nil too, is an error."),
    PRIMITIVE("cdr(pair)", cdr, "The second part of PAIR. An atom, nil too, is an error."),
    PRIMITIVE("caar(u)", caar, "car car U."),
    PRIMITIVE("cadr(u)", cadr, "car cdr U."),
    PRIMITIVE("cdar(u)", cdar, "cdr car U."),
    PRIMITIVE("cddr(u)", cddr, "cdr cdr U."),
    PRIMITIVE("rplaca(pair, u)", rplaca, "Makes U the car of PAIR, and returns PAIR."),
    PRIMITIVE("rplacd(pair, u)", rplacd, "Makes U the cdr of PAIR, and returns PAIR."),
    PRIMITIVE("setcar(pair, u)", set_car, "Makes U the car of PAIR, and returns U."),
    PRIMITIVE("setcdr(pair, u)", set_cdr, "Makes U the cdr of PAIR, and returns U."),
    PRIMITIVE("atom(u)", atom, "True unless U is a pair."),
    PRIMITIVE("pairp(u)", pairp, "True if U is a pair."),
    PRIMITIVE("null(u)", null, "True if U is nil."),
    PRIMITIVE("not(u)", null, "True if U is nil."),
    PRIMITIVE("eq(u, v)", eq, "True if U and V are the same object."),
    PRIMITIVE("equal(u, v)", are_equal, "True if U and V have the same structure and atoms."),
    PRIMITIVE("neq(u, v)", are_unequal, "True unless U and V are equal."),
    PRIMITIVE("eqcar(u, head)", starts_with, "True if U is a pair whose car is HEAD."),
    PRIMITIVE("list(item, ...)", make_list, "A list of the arguments."),
    PRIMITIVE("list*(item, ..., tail)", list_with_tail, "The items in front of TAIL."),
    PRIMITIVE("length(list)", length, "The number of items; 0 for an atom."),
    PRIMITIVE("append(front, back)", append, "A copy of FRONT that continues as BACK."),
    PRIMITIVE("nconc(front, back)", nconc, "FRONT, changed to continue as BACK."),
    PRIMITIVE("reverse(list)", reverse, "A copy of LIST in the opposite order."),
    PRIMITIVE("reversip(list)", reversip, "LIST in the opposite order, reusing its cells."),
    PRIMITIVE("reversip2(list, tail)", reverse_onto, "As reversip, continuing as TAIL."),
    PRIMITIVE("lastpair(list)", last_pair, "The last cell of LIST."),
    PRIMITIVE("memq(item, list)", memq, "The tail of LIST that starts with ITEM, by eq."),
    PRIMITIVE("member(item, list)", member, "The tail of LIST that starts with ITEM, by equal."),
    PRIMITIVE("atsoc(key, pairs)", atsoc, "The first of PAIRS whose car is KEY, by eq."),
    PRIMITIVE("assoc(key, pairs)", assoc, "The first of PAIRS whose car is KEY, by equal."),
    {0},
};
