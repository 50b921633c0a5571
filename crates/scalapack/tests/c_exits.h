/* The error exits of the rules, from one table. Each fault is on the last rank alone, and all must be told. */

/* An argument is a letter (c), a size (n), a number (r), or a triangle (t) or vectors (v), in capitals if written. */
static const struct rule {
    const char *name, *arguments;
    void (*routine)(void);
} rules[] = {
#define RULE(name, routine, arguments) {name, arguments, (void (*)(void))routine}
    RULE("PDPOTRS_FWD", pdpotrs_fwd_, "cnnttvV"), RULE("PDPOTRS_REV", pdpotrs_rev_, "cnntvVT"),
    RULE("PDTRTRS_FWD", pdtrtrs_fwd_, "cccnnttvV"), RULE("PDTRTRS_REV", pdtrtrs_rev_, "cccnntvVT"),
    RULE("PDPOLOGDET", pdpologdet_, "ntr"), RULE("PDPOLOGDET_FWD", pdpologdet_fwd_, "nttr"),
    RULE("PDPOLOGDET_REV", pdpologdet_rev_, "nrtT")};

enum { ORDER = 8, ROOM = 200 };
static double arrays[4][ROOM];

/* Calls a rule with `argument` in `position`, counted from 1, or with a bad factor if that is 0. */
static void exit_of_rule(const struct rule *rule, int position, void *argument, int expected) {
    struct place p = place_at(ORDER, 2, 0, 0, 0);
    int order = ORDER, info = 0, count = 0, matrices = 0;
    double number = 5, before[4][ROOM];
    void *a[22] = {0};
    for (const char *kind = rule->arguments; *kind; kind++) {
        if (*kind == 'c') a[count] = count ? "N" : "L", count++;
        else if (*kind == 'n' || *kind == 'r') a[count++] = *kind == 'n' ? (void *)&order : &number;
        else a[count++] = arrays[matrices++], a[count++] = p.first, a[count++] = p.first + 1, a[count++] = p.descriptor;
    }
    a[count] = &info;
    for (int k = 0; k < 4 * ROOM; k++) arrays[k / ROOM][k % ROOM] = 2;
    for (int k = 0; k < local_size(&p); k++)
        if (position == 0 && whole_index(&p, 'L', ORDER, k) == 4 * (ORDER + 1)) arrays[0][k] = -2;
    if (position && own[0] == shape[0] - 1 && own[1] == shape[1] - 1) a[position - 1] = argument;
    memcpy(before, arrays, sizeof before);
    reported = 0;
    ((void (*)())rule->routine)(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13],
        a[14], a[15], a[16], a[17], a[18], a[19], a[20], a[21]);
    if (info != expected) printf("argument %d of %s gives INFO = %d\n", position, rule->name, info);
    CHECK(info == expected && reported == (info < 0 ? -info : 0) && (info > 0 || !strcmp(reported_name, rule->name)));
    CHECK(number == 5 && memcmp(before, arrays, sizeof before) == 0);
    passed++;
}

static void error_exits_of_rules(void) {
    int negative = -1, past = ORDER + 4;
    for (const struct rule *rule = rules; rule < rules + sizeof rules / sizeof *rules; rule++) {
        int at = 1, matrices = 0;
        exit_of_rule(rule, 0, NULL, 5);
        for (const char *kind = rule->arguments; *kind; kind++, at++) {
            exit_of_rule(rule, at, NULL, -at);
            if (*kind == 'c') exit_of_rule(rule, at, "X", -at);
            if (*kind == 'n') exit_of_rule(rule, at, &negative, -at);
            if (strchr("cnr", *kind)) continue;
            for (int k = 0; k < matrices && strchr("TV", *kind); k++) exit_of_rule(rule, at, arrays[k], -at);
            exit_of_rule(rule, at + 1, &negative, -(at + 1));
            exit_of_rule(rule, at + 2, NULL, -(at + 2));
            /* A routine with one matrix has no other context, through which to tell the others. */
            if (strlen(rule->arguments) > 3) exit_of_rule(rule, at + 3, NULL, -(100 * (at + 3) + 2));
            at += 3, matrices++;
        }
        /* N is too large for the matrices. */
        at = (int)strcspn(rule->arguments, "n") + 1;
        exit_of_rule(rule, at, &past, -at);
    }
}
