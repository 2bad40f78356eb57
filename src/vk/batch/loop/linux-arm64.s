// void run(const char *base, uint32_t first, uint32_t end), for Linux on arm64. Apple packs stack arguments otherwise.
// Calls each record from base + first up to base + end. ../layout.ts describes a record.

        .equ    FUNCTION, 0
        .equ    SIZE, 8
        .equ    COUNT, 12
        .equ    SLOTS, 16
        .equ    STACK_ARGUMENTS, 8 * 8          // 16 arguments at most, 8 of them in registers

        .text
run:    bti     c                               // we are reached by an indirect call; older processors ignore this
        stp     x29, x30, [sp, -32]!            // with no unwind table, debuggers follow the frame pointer
        mov     x29, sp
        stp     x19, x20, [sp, 16]
        sub     sp, sp, STACK_ARGUMENTS
        add     x19, x0, w1, uxtw               // x19: the record
        add     x20, x0, w2, uxtw               // x20: the end
        b       more

        // Each pair of slots is read only if the record has it. Slots 1 to 3 may be floats, so they go to both kinds
        // of register, and the function looks at the one that it expects.
record: ldr     w9, [x19, COUNT]
        ldp     x0, x1, [x19, SLOTS]
        fmov    s0, w1
        cmp     w9, 2
        b.ls    invoke
        ldp     x2, x3, [x19, SLOTS + 16]
        fmov    s1, w2
        fmov    s2, w3
        cmp     w9, 4
        b.ls    invoke
        ldp     x4, x5, [x19, SLOTS + 32]
        cmp     w9, 6
        b.ls    invoke
        ldp     x6, x7, [x19, SLOTS + 48]
        subs    w9, w9, 8                       // x9: the arguments that are left for the stack
        b.ls    invoke
        add     x10, x19, SLOTS + 64
spill:  subs    w9, w9, 1
        ldr     x11, [x10, x9, lsl 3]
        str     x11, [sp, x9, lsl 3]
        b.ne    spill

invoke: ldr     x9, [x19, FUNCTION]
        blr     x9
        ldr     w9, [x19, SIZE]
        add     x19, x19, x9
more:   cmp     x19, x20
        b.lo    record

        mov     sp, x29
        ldp     x19, x20, [sp, 16]
        ldp     x29, x30, [sp], 32
        ret
