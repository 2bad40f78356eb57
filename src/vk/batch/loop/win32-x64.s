# void run(const char *base, uint32_t first, uint32_t end), for Windows x64.
# Calls each record from base + first up to base + end. ../layout.ts describes a record.

        .intel_syntax noprefix
        .equ    FUNCTION, 0
        .equ    SIZE, 8
        .equ    COUNT, 12
        .equ    SLOTS, 16
        .equ    FRAME, 16 * 8 + 8               # 16 arguments, of which 4 are the shadow space, and 8 to align rsp

        .text
run:    push    rbx
saved1: push    rsi
saved2: sub     rsp, FRAME
body:   mov     ebx, edx
        add     rbx, rcx                        # rbx: the record
        mov     esi, r8d
        add     rsi, rcx                        # rsi: the end
        jmp     more

        # Each pair of slots is read only if the record has it. Slots 1 to 3 may be floats, so they go to both kinds
        # of register, and the function looks at the one that it expects.
record: mov     eax, [rbx + COUNT]
        mov     rcx, [rbx + SLOTS]
        mov     rdx, [rbx + SLOTS + 8]
        movd    xmm1, edx
        cmp     eax, 2
        jbe     invoke
        mov     r8, [rbx + SLOTS + 16]
        mov     r9, [rbx + SLOTS + 24]
        movd    xmm2, r8d
        movd    xmm3, r9d
        sub     eax, 4                          # rax: the arguments that are left for the stack
        jbe     invoke
spill:  mov     r10, [rbx + SLOTS + 32 + rax * 8 - 8]
        mov     [rsp + 32 + rax * 8 - 8], r10   # above the shadow space
        dec     eax
        jnz     spill

invoke: call    [rbx + FUNCTION]
        mov     eax, [rbx + SIZE]
        add     rbx, rax
more:   cmp     rbx, rsi
        jb      record

        add     rsp, FRAME                      # the unwinder knows an epilogue by exactly this form
        pop     rsi
        pop     rbx
        ret
finish:

        # UNWIND_INFO, without which no exception and no stack walk gets past the loop. It undoes the prologue, last
        # step first. Each code is the offset at which its step ends, then the operand << 4 | the operation.
        .equ    PUSH_NONVOL, 0
        .equ    ALLOC_LARGE, 1
        .equ    NUMBER_OF_RBX, 3
        .equ    NUMBER_OF_RSI, 6
        .balign 4, 0xcc
unwind: .byte   1, body - run, 4, 0             # version 1, the prologue's size, 4 words of codes, no frame register
        .byte   body - run, ALLOC_LARGE
        .short  FRAME / 8
        .byte   saved2 - run, NUMBER_OF_RSI << 4 | PUSH_NONVOL
        .byte   saved1 - run, NUMBER_OF_RBX << 4 | PUSH_NONVOL

        # RUNTIME_FUNCTION, for RtlAddFunctionTable. executable.ts expects it in the last 12 bytes.
        .long   0, finish - run, unwind - run
