# void run(const char *base, uint32_t first, uint32_t end), for x86-64 System V.
# Calls each record from base + first up to base + end. ../layout.ts describes a record.

        .intel_syntax noprefix
        .equ    FUNCTION, 0
        .equ    SIZE, 8
        .equ    COUNT, 12
        .equ    SLOTS, 16
        .equ    STACK_ARGUMENTS, 10 * 8         # 16 arguments at most, 6 of them in registers

        .text
run:    endbr64                                 # we are reached by an indirect call
        push    rbp                             # with no unwind table, debuggers follow the frame pointer
        mov     rbp, rsp
        push    rbx
        push    r12
        sub     rsp, STACK_ARGUMENTS            # leaves rsp a multiple of 16
        mov     ebx, esi
        add     rbx, rdi                        # rbx: the record
        mov     r12d, edx
        add     r12, rdi                        # r12: the end
        jmp     more

        # Each pair of slots is read only if the record has it. Slots 1 to 3 may be floats, so they go to both kinds
        # of register, and the function looks at the one that it expects.
record: mov     eax, [rbx + COUNT]
        mov     rdi, [rbx + SLOTS]
        mov     rsi, [rbx + SLOTS + 8]
        movd    xmm0, esi
        cmp     eax, 2
        jbe     invoke
        mov     rdx, [rbx + SLOTS + 16]
        mov     rcx, [rbx + SLOTS + 24]
        movd    xmm1, edx
        movd    xmm2, ecx
        cmp     eax, 4
        jbe     invoke
        mov     r8, [rbx + SLOTS + 32]
        mov     r9, [rbx + SLOTS + 40]
        sub     eax, 6                          # rax: the arguments that are left for the stack
        jbe     invoke
spill:  mov     r10, [rbx + SLOTS + 48 + rax * 8 - 8]
        mov     [rsp + rax * 8 - 8], r10
        dec     eax
        jnz     spill

invoke: call    [rbx + FUNCTION]
        mov     eax, [rbx + SIZE]
        add     rbx, rax
more:   cmp     rbx, r12
        jb      record

        add     rsp, STACK_ARGUMENTS
        pop     r12
        pop     rbx
        pop     rbp
        ret
