// dense, 4 rows
    mov rax, qword ptr [r13]
    lea rdi, [rax + r15]
    movdqu xmm0, xmmword ptr [rax + r15]
    movdqu xmm15, xmmword ptr [rax + r15 + 0x10]
    prefetcht0 byte ptr [r10 + rdi]
    movdqa xmm1, xmm0
    psrlw xmm1, 0x4
    movdqa xmm14, xmm15
    psrlw xmm14, 0x4
    movdqa xmm11, xmmword ptr [rbp]
    movdqa xmm13, xmmword ptr [rbp + 0x10]
    movdqa xmm10, xmmword ptr [rip]
    pand xmm0, xmm10
    pand xmm1, xmm10
    movdqa xmm12, xmm11
    pshufb xmm12, xmm0
    pxor xmm12, xmm9
    movdqa xmm9, xmm13
    pshufb xmm9, xmm1
    pand xmm15, xmm10
    pxor xmm9, xmm12
    pand xmm14, xmm10
    pshufb xmm11, xmm15
    pxor xmm11, xmm2
    pshufb xmm13, xmm14
    pxor xmm13, xmm11
    movaps xmmword ptr [rsp - 0x18], xmm13
    movdqa xmm2, xmmword ptr [rbp + 0x20]
    movdqa xmm11, xmmword ptr [rbp + 0x30]
    movdqa xmm12, xmm2
    pshufb xmm12, xmm0
    pxor xmm12, xmm8
    movdqa xmm8, xmm11
    pshufb xmm8, xmm1
    pxor xmm8, xmm12
    pshufb xmm2, xmm15
    pxor xmm2, xmm5
    pshufb xmm11, xmm14
    pxor xmm11, xmm2
    movdqa xmm2, xmmword ptr [rbp + 0x40]
    movdqa xmm12, xmmword ptr [rbp + 0x50]
    movdqa xmm5, xmm2
    pshufb xmm5, xmm0
    pxor xmm5, xmm6
    movdqa xmm6, xmm12
    pshufb xmm6, xmm1
    pxor xmm6, xmm5
    pshufb xmm2, xmm15
    pxor xmm2, xmm4
    pshufb xmm12, xmm14
    pxor xmm12, xmm2
    movdqa xmm2, xmmword ptr [rbp + 0x60]
    movdqa xmm13, xmmword ptr [rbp + 0x70]
    movdqa xmm4, xmm2
    pshufb xmm4, xmm0
    pxor xmm4, xmm7
    movdqa xmm7, xmm13
    pshufb xmm7, xmm1
    pxor xmm7, xmm4
    pshufb xmm2, xmm15
    pxor xmm2, xmm3
    pshufb xmm13, xmm14
    pxor xmm13, xmm2
    mov rax, qword ptr [r13 + 0x8]
    lea rdi, [rax + r15]
    movdqu xmm0, xmmword ptr [rax + r15]
    prefetcht0 byte ptr [r10 + rdi]
    movdqu xmm15, xmmword ptr [rax + r15 + 0x10]
    movdqa xmm1, xmm0
    movdqa xmm14, xmm15
    psrlw xmm1, 0x4
    movdqa xmm3, xmmword ptr [rbp + 0x80]
    movdqa xmm2, xmmword ptr [rbp + 0x90]
    pand xmm0, xmm10
    psrlw xmm14, 0x4
    pand xmm1, xmm10
    movdqa xmm4, xmm3
    pshufb xmm4, xmm0
    pxor xmm4, xmm9
    movdqa xmm9, xmm2
    pshufb xmm9, xmm1
    pxor xmm9, xmm4
    pand xmm15, xmm10
    pand xmm14, xmm10
    pshufb xmm3, xmm15
    pxor xmm3, xmmword ptr [rsp - 0x18]
    pshufb xmm2, xmm14
    pxor xmm2, xmm3
    movdqa xmm3, xmmword ptr [rbp + 0xa0]
    movdqa xmm5, xmmword ptr [rbp + 0xb0]
    movdqa xmm4, xmm3
    pshufb xmm4, xmm0
    pxor xmm4, xmm8
    movdqa xmm8, xmm5
    pshufb xmm8, xmm1
    pxor xmm8, xmm4
    pshufb xmm3, xmm15
    pxor xmm3, xmm11
    pshufb xmm5, xmm14
    pxor xmm5, xmm3
    movdqa xmm3, xmmword ptr [rbp + 0xc0]
    movdqa xmm4, xmmword ptr [rbp + 0xd0]
    movdqa xmm10, xmm3
    pshufb xmm10, xmm0
    pxor xmm10, xmm6
    movdqa xmm6, xmm4
    pshufb xmm6, xmm1
    pxor xmm6, xmm10
    pshufb xmm3, xmm15
    pxor xmm3, xmm12
    pshufb xmm4, xmm14
    pxor xmm4, xmm3
    movdqa xmm10, xmmword ptr [rbp + 0xe0]
    movdqa xmm3, xmmword ptr [rbp + 0xf0]
    movdqa xmm11, xmm10
    pshufb xmm11, xmm0
    pxor xmm11, xmm7
    movdqa xmm7, xmm3
    pshufb xmm7, xmm1
    pxor xmm7, xmm11
    pshufb xmm10, xmm15
    pxor xmm10, xmm13
    pshufb xmm3, xmm14
    pxor xmm3, xmm10
    add rbp, 0x100
    add r13, 0x10
    cmp r13, r12
    jb label

// dense, 1 row
    mov rbp, qword ptr [r13]
    lea r14, [r10 + rbp]
    movdqa xmm7, xmmword ptr [r12]
    movdqa xmm6, xmmword ptr [r12 + 0x10]
    prefetcht0 byte ptr [rax + r14]
    movdqu xmm8, xmmword ptr [rbp + r10]
    movdqa xmm9, xmm8
    pand xmm8, xmm0
    psrlw xmm9, 0x4
    movdqa xmm10, xmm7
    pshufb xmm10, xmm8
    pxor xmm10, xmm4
    pand xmm9, xmm0
    movdqa xmm4, xmm6
    pshufb xmm4, xmm9
    pxor xmm4, xmm10
    movdqu xmm8, xmmword ptr [rbp + r10 + 0x10]
    movdqa xmm9, xmm8
    psrlw xmm9, 0x4
    pand xmm8, xmm0
    movdqa xmm10, xmm7
    pshufb xmm10, xmm8
    pxor xmm10, xmm5
    pand xmm9, xmm0
    movdqa xmm5, xmm6
    pshufb xmm5, xmm9
    pxor xmm5, xmm10
    movdqu xmm8, xmmword ptr [rbp + r10 + 0x20]
    movdqa xmm9, xmm8
    psrlw xmm9, 0x4
    pand xmm8, xmm0
    movdqa xmm10, xmm7
    pshufb xmm10, xmm8
    pxor xmm10, xmm3
    pand xmm9, xmm0
    movdqa xmm3, xmm6
    pshufb xmm3, xmm9
    pxor xmm3, xmm10
    movdqu xmm8, xmmword ptr [rbp + r10 + 0x30]
    movdqa xmm9, xmm8
    psrlw xmm9, 0x4
    pand xmm8, xmm0
    pshufb xmm7, xmm8
    pxor xmm7, xmm2
    pand xmm9, xmm0
    pshufb xmm6, xmm9
    pxor xmm6, xmm7
    mov rbp, qword ptr [r13 + 0x8]
    lea r14, [rbp + r10]
    movdqa xmm7, xmmword ptr [r12 + 0x20]
    movdqa xmm2, xmmword ptr [r12 + 0x30]
    movdqu xmm8, xmmword ptr [rbp + r10]
    prefetcht0 byte ptr [rax + r14]
    movdqa xmm9, xmm8
    pand xmm8, xmm0
    movdqa xmm10, xmm7
    psrlw xmm9, 0x4
    pshufb xmm10, xmm8
    pxor xmm10, xmm4
    pand xmm9, xmm0
    movdqa xmm4, xmm2
    pshufb xmm4, xmm9
    pxor xmm4, xmm10
    movdqu xmm8, xmmword ptr [rbp + r10 + 0x10]
    movdqa xmm9, xmm8
    pand xmm8, xmm0
    psrlw xmm9, 0x4
    movdqa xmm10, xmm7
    pshufb xmm10, xmm8
    pxor xmm10, xmm5
    pand xmm9, xmm0
    movdqa xmm5, xmm2
    pshufb xmm5, xmm9
    pxor xmm5, xmm10
    movdqu xmm8, xmmword ptr [rbp + r10 + 0x20]
    movdqa xmm9, xmm8
    psrlw xmm9, 0x4
    pand xmm8, xmm0
    movdqa xmm10, xmm7
    pshufb xmm10, xmm8
    pxor xmm10, xmm3
    pand xmm9, xmm0
    movdqa xmm3, xmm2
    pshufb xmm3, xmm9
    pxor xmm3, xmm10
    movdqu xmm8, xmmword ptr [rbp + r10 + 0x30]
    movdqa xmm9, xmm8
    psrlw xmm9, 0x4
    pand xmm8, xmm0
    pshufb xmm7, xmm8
    pxor xmm7, xmm6
    pand xmm9, xmm0
    pshufb xmm2, xmm9
    pxor xmm2, xmm7
    add r12, 0x40
    add r13, 0x10
    cmp r13, rbx
    jb label

// dyadic block
    mov rsi, qword ptr [r8]
    lea r9, [rsi + rdi]
    mov rdx, qword ptr [r8 + 0x8]
    prefetcht0 byte ptr [r10 + r9]
    lea r9, [rdx + rdi]
    mov rbp, qword ptr [r8 + 0x10]
    lea r11, [rbp + rdi]
    prefetcht0 byte ptr [r10 + r9]
    prefetcht0 byte ptr [r10 + r11]
    mov r11, qword ptr [r8 + 0x18]
    lea r9, [r11 + rdi]
    prefetcht0 byte ptr [r10 + r9]
    movdqu xmm1, xmmword ptr [rsi + rdi]
    movdqu xmm10, xmmword ptr [rsi + rdi + 0x10]
    movdqu xmm12, xmmword ptr [rdx + rdi]
    pxor xmm12, xmm1
    movdqu xmm1, xmmword ptr [rdx + rdi + 0x10]
    movdqu xmm11, xmmword ptr [rbp + rdi]
    movdqu xmm13, xmmword ptr [rbp + rdi + 0x10]
    pxor xmm1, xmm10
    movdqu xmm14, xmmword ptr [r11 + rdi]
    pxor xmm14, xmm11
    movdqu xmm11, xmmword ptr [r11 + rdi + 0x10]
    pxor xmm14, xmm12
    pxor xmm11, xmm13
    pxor xmm11, xmm1
    movdqa xmm15, xmm14
    movdqa xmm12, xmm11
    movdqa xmm1, xmmword ptr [rax]
    movdqa xmm10, xmm1
    pand xmm11, xmm0
    psrlw xmm15, 0x4
    pshufb xmm1, xmm11
    pxor xmm1, xmm4
    movdqa xmm4, xmmword ptr [rax + 0x10]
    psrlw xmm12, 0x4
    pand xmm14, xmm0
    pand xmm15, xmm0
    pshufb xmm10, xmm14
    pxor xmm10, xmm2
    movdqa xmm2, xmm4
    pshufb xmm2, xmm15
    pxor xmm2, xmm10
    movaps xmmword ptr [rsp - 0x10], xmm2
    pand xmm12, xmm0
    pshufb xmm4, xmm12
    pxor xmm4, xmm1
    movdqa xmm1, xmmword ptr [rax + 0x20]
    movdqa xmm13, xmmword ptr [rax + 0x30]
    movdqa xmm10, xmm1
    pshufb xmm10, xmm14
    pxor xmm10, xmm3
    movdqa xmm3, xmm13
    pshufb xmm3, xmm15
    pxor xmm3, xmm10
    pshufb xmm1, xmm11
    pxor xmm1, xmm6
    pshufb xmm13, xmm12
    pxor xmm13, xmm1
    movdqa xmm1, xmmword ptr [rax + 0x40]
    movdqa xmm10, xmmword ptr [rax + 0x50]
    movdqa xmm6, xmm1
    pshufb xmm6, xmm14
    pxor xmm6, xmm5
    movdqa xmm5, xmm10
    pshufb xmm5, xmm15
    pxor xmm5, xmm6
    pshufb xmm1, xmm11
    pxor xmm1, xmm7
    pshufb xmm10, xmm12
    pxor xmm10, xmm1
    movdqa xmm1, xmmword ptr [rax + 0x60]
    movdqa xmm7, xmmword ptr [rax + 0x70]
    movdqa xmm6, xmm1
    pshufb xmm6, xmm14
    pxor xmm6, xmm9
    movdqa xmm9, xmm7
    pshufb xmm9, xmm15
    pxor xmm9, xmm6
    pshufb xmm1, xmm11
    pxor xmm1, xmm8
    pshufb xmm7, xmm12
    pxor xmm7, xmm1
    movdqu xmm1, xmmword ptr [rdx + rdi]
    movdqu xmm6, xmmword ptr [rdx + rdi + 0x10]
    movdqu xmm14, xmmword ptr [r11 + rdi]
    movdqu xmm12, xmmword ptr [r11 + rdi + 0x10]
    pxor xmm14, xmm1
    pxor xmm12, xmm6
    movdqa xmm15, xmm14
    movdqa xmm11, xmm12
    psrlw xmm15, 0x4
    psrlw xmm11, 0x4
    pand xmm14, xmm0
    pand xmm12, xmm0
    pand xmm15, xmm0
    movdqa xmm1, xmmword ptr [rax]
    movdqa xmm6, xmmword ptr [rax + 0x10]
    movdqa xmm8, xmm1
    pand xmm11, xmm0
    pshufb xmm8, xmm14
    pxor xmm8, xmm3
    movdqa xmm3, xmm6
    pshufb xmm3, xmm15
    pxor xmm3, xmm8
    pshufb xmm1, xmm12
    pxor xmm1, xmm13
    pshufb xmm6, xmm11
    pxor xmm6, xmm1
    movdqa xmm1, xmmword ptr [rax + 0x40]
    movdqa xmm8, xmmword ptr [rax + 0x50]
    movdqa xmm13, xmm1
    pshufb xmm13, xmm14
    pxor xmm13, xmm9
    movdqa xmm9, xmm8
    pshufb xmm9, xmm15
    pxor xmm9, xmm13
    pshufb xmm1, xmm12
    pxor xmm1, xmm7
    pshufb xmm8, xmm11
    pxor xmm8, xmm1
    movdqu xmm1, xmmword ptr [rbp + rdi]
    movdqu xmm7, xmmword ptr [rbp + rdi + 0x10]
    movdqu xmm13, xmmword ptr [r11 + rdi]
    pxor xmm13, xmm1
    movdqu xmm12, xmmword ptr [r11 + rdi + 0x10]
    pxor xmm12, xmm7
    movdqa xmm14, xmm13
    psrlw xmm14, 0x4
    movdqa xmm11, xmm12
    psrlw xmm11, 0x4
    pand xmm13, xmm0
    pand xmm12, xmm0
    movdqa xmm1, xmmword ptr [rax]
    pand xmm14, xmm0
    movdqa xmm7, xmmword ptr [rax + 0x10]
    movdqa xmm15, xmm1
    pshufb xmm15, xmm13
    pand xmm11, xmm0
    pxor xmm15, xmm5
    movdqa xmm5, xmm7
    pshufb xmm5, xmm14
    pxor xmm5, xmm15
    pshufb xmm1, xmm12
    pxor xmm1, xmm10
    pshufb xmm7, xmm11
    pxor xmm7, xmm1
    movdqa xmm2, xmm0
    movdqa xmm0, xmmword ptr [rax + 0x20]
    movdqa xmm10, xmmword ptr [rax + 0x30]
    movdqa xmm15, xmm0
    pshufb xmm15, xmm13
    pxor xmm15, xmm9
    movdqa xmm1, xmm10
    pshufb xmm1, xmm14
    pxor xmm1, xmm15
    pshufb xmm0, xmm12
    pxor xmm0, xmm8
    pshufb xmm10, xmm11
    pxor xmm10, xmm0
    movdqu xmm0, xmmword ptr [r11 + rdi]
    movdqu xmm12, xmmword ptr [r11 + rdi + 0x10]
    movdqa xmm13, xmm0
    psrlw xmm13, 0x4
    movdqa xmm11, xmm12
    pand xmm0, xmm2
    psrlw xmm11, 0x4
    pand xmm13, xmm2
    pand xmm12, xmm2
    movdqa xmm14, xmmword ptr [rax]
    pand xmm11, xmm2
    movdqa xmm8, xmmword ptr [rax + 0x10]
    movdqa xmm15, xmm14
    pshufb xmm15, xmm0
    movdqa xmm0, xmm2
    movdqa xmm2, xmmword ptr [rsp - 0x10]
    pxor xmm15, xmm1
    movdqa xmm9, xmm8
    pshufb xmm9, xmm13
    pxor xmm9, xmm15
    pshufb xmm14, xmm12
    pxor xmm14, xmm10
    pshufb xmm8, xmm11
    pxor xmm8, xmm14
    add r8, 0x20
    sub rax, -0x80
    cmp r8, rbx
    jb label

// dyadic block, a = 1
    mov r9, qword ptr [r8]
    lea r11, [r9 + rdi]
    mov rdx, qword ptr [r8 + 0x8]
    lea rbp, [rdx + rdi]
    prefetcht0 byte ptr [r10 + r11]
    prefetcht0 byte ptr [r10 + rbp]
    mov rbp, qword ptr [r8 + 0x10]
    lea r11, [rbp + rdi]
    prefetcht0 byte ptr [r10 + r11]
    mov r11, qword ptr [r8 + 0x18]
    lea rsi, [r11 + rdi]
    movdqu xmm1, xmmword ptr [r9 + rdi]
    prefetcht0 byte ptr [r10 + rsi]
    movdqu xmm10, xmmword ptr [r9 + rdi + 0x10]
    movdqu xmm11, xmmword ptr [rdx + rdi]
    movdqu xmm12, xmmword ptr [rdx + rdi + 0x10]
    pxor xmm11, xmm1
    movdqu xmm1, xmmword ptr [rbp + rdi]
    movdqu xmm15, xmmword ptr [rbp + rdi + 0x10]
    movdqu xmm14, xmmword ptr [r11 + rdi]
    pxor xmm12, xmm10
    pxor xmm14, xmm1
    movdqu xmm13, xmmword ptr [r11 + rdi + 0x10]
    pxor xmm13, xmm15
    pxor xmm14, xmm11
    pxor xmm13, xmm12
    movdqa xmm12, xmm13
    movdqa xmm15, xmm14
    psrlw xmm12, 0x4
    psrlw xmm15, 0x4
    pxor xmm2, xmm14
    pand xmm14, xmm0
    pxor xmm4, xmm13
    pand xmm13, xmm0
    pand xmm15, xmm0
    movdqa xmm1, xmmword ptr [rax]
    movdqa xmm11, xmmword ptr [rax + 0x10]
    movdqa xmm10, xmm1
    pand xmm12, xmm0
    pshufb xmm10, xmm14
    pxor xmm10, xmm3
    movdqa xmm3, xmm11
    pshufb xmm3, xmm15
    pxor xmm3, xmm10
    pshufb xmm1, xmm13
    pxor xmm1, xmm6
    pshufb xmm11, xmm12
    pxor xmm11, xmm1
    movdqa xmm1, xmmword ptr [rax + 0x20]
    movdqa xmm10, xmmword ptr [rax + 0x30]
    movdqa xmm6, xmm1
    pshufb xmm6, xmm14
    pxor xmm6, xmm5
    movdqa xmm5, xmm10
    pshufb xmm5, xmm15
    pxor xmm5, xmm6
    pshufb xmm1, xmm13
    pxor xmm1, xmm7
    pshufb xmm10, xmm12
    pxor xmm10, xmm1
    movdqa xmm1, xmmword ptr [rax + 0x40]
    movdqa xmm7, xmmword ptr [rax + 0x50]
    movdqa xmm6, xmm1
    pshufb xmm6, xmm14
    pxor xmm6, xmm9
    movdqa xmm9, xmm7
    pshufb xmm9, xmm15
    pxor xmm9, xmm6
    pshufb xmm1, xmm13
    pxor xmm1, xmm8
    pshufb xmm7, xmm12
    pxor xmm7, xmm1
    movdqu xmm1, xmmword ptr [rdx + rdi]
    movdqu xmm8, xmmword ptr [rdx + rdi + 0x10]
    movdqu xmm14, xmmword ptr [r11 + rdi]
    pxor xmm14, xmm1
    movdqu xmm6, xmmword ptr [r11 + rdi + 0x10]
    pxor xmm6, xmm8
    movdqa xmm12, xmm14
    psrlw xmm12, 0x4
    movdqa xmm1, xmm6
    psrlw xmm1, 0x4
    movdqa xmm13, xmm6
    pxor xmm3, xmm14
    pand xmm14, xmm0
    pand xmm13, xmm0
    pxor xmm6, xmm11
    pand xmm12, xmm0
    movdqa xmm11, xmmword ptr [rax + 0x20]
    movdqa xmm8, xmmword ptr [rax + 0x30]
    movdqa xmm15, xmm11
    pand xmm1, xmm0
    pshufb xmm15, xmm14
    pxor xmm15, xmm9
    movdqa xmm9, xmm8
    pshufb xmm9, xmm12
    pxor xmm9, xmm15
    pshufb xmm11, xmm13
    pxor xmm11, xmm7
    pshufb xmm8, xmm1
    pxor xmm8, xmm11
    movdqu xmm1, xmmword ptr [rbp + rdi]
    movdqu xmm11, xmmword ptr [rbp + rdi + 0x10]
    movdqu xmm13, xmmword ptr [r11 + rdi]
    pxor xmm13, xmm1
    movdqu xmm7, xmmword ptr [r11 + rdi + 0x10]
    pxor xmm7, xmm11
    movdqa xmm11, xmm13
    psrlw xmm11, 0x4
    movdqa xmm1, xmm7
    psrlw xmm1, 0x4
    movdqa xmm12, xmm7
    pxor xmm5, xmm13
    pand xmm13, xmm0
    pand xmm12, xmm0
    pxor xmm7, xmm10
    pand xmm11, xmm0
    movdqa xmm14, xmmword ptr [rax]
    movdqa xmm10, xmmword ptr [rax + 0x10]
    movdqa xmm15, xmm14
    pand xmm1, xmm0
    pshufb xmm15, xmm13
    pxor xmm15, xmm9
    movdqa xmm13, xmm10
    pshufb xmm13, xmm11
    pxor xmm13, xmm15
    pshufb xmm14, xmm12
    pxor xmm14, xmm8
    pshufb xmm10, xmm1
    pxor xmm10, xmm14
    movdqu xmm9, xmmword ptr [r11 + rdi]
    pxor xmm9, xmm13
    movdqu xmm8, xmmword ptr [r11 + rdi + 0x10]
    pxor xmm8, xmm10
    add r8, 0x20
    add rax, 0x60
    cmp r8, rbx
    jb label

// update, 4 rows
    prefetcht0 byte ptr [r10 + r14]
    movdqu xmm10, xmmword ptr [rsi + r14]
    movdqu xmm9, xmmword ptr [rsi + r14 + 0x10]
    movdqa xmm12, xmm10
    movdqa xmm8, xmmword ptr [rip]
    pand xmm12, xmm8
    psrlw xmm10, 0x4
    pand xmm10, xmm8
    movdqa xmm11, xmm9
    pand xmm11, xmm8
    psrlw xmm9, 0x4
    pand xmm9, xmm8
    movdqa xmm14, xmm1
    pshufb xmm14, xmm12
    movdqa xmm13, xmm3
    pshufb xmm13, xmm10
    pxor xmm13, xmm14
    movdqa xmm15, xmm1
    pshufb xmm15, xmm11
    movdqa xmm14, xmm3
    pshufb xmm14, xmm9
    pxor xmm14, xmm15
    test rax, rax
    je label
    movdqu xmm8, xmmword ptr [rdi + r14]
    pxor xmm8, xmm13
    movdqu xmm13, xmmword ptr [rdi + r14 + 0x10]
    pxor xmm13, xmm14
    movdqu xmmword ptr [rdi + r14], xmm8
    movdqu xmmword ptr [rdi + r14 + 0x10], xmm13
    movdqa xmm8, xmm5
    pshufb xmm8, xmm12
    movdqa xmm13, xmm0
    pshufb xmm13, xmm10
    pxor xmm13, xmm8
    movdqa xmm8, xmm5
    pshufb xmm8, xmm11
    movdqa xmm14, xmm0
    pshufb xmm14, xmm9
    pxor xmm14, xmm8
    test rax, rax
    je label
    movdqu xmm8, xmmword ptr [r9 + r14]
    pxor xmm8, xmm13
    movdqu xmm13, xmmword ptr [r9 + r14 + 0x10]
    pxor xmm13, xmm14
    movdqu xmmword ptr [r9 + r14], xmm8
    movdqu xmmword ptr [r9 + r14 + 0x10], xmm13
    movdqa xmm8, xmm4
    pshufb xmm8, xmm12
    movdqa xmm13, xmm2
    pshufb xmm13, xmm10
    pxor xmm13, xmm8
    movdqa xmm8, xmm4
    pshufb xmm8, xmm11
    movdqa xmm14, xmm2
    pshufb xmm14, xmm9
    pxor xmm14, xmm8
    test rax, rax
    je label
    movdqu xmm8, xmmword ptr [r11 + r14]
    pxor xmm8, xmm13
    movdqu xmm13, xmmword ptr [r11 + r14 + 0x10]
    pxor xmm13, xmm14
    movdqu xmmword ptr [r11 + r14], xmm8
    movdqu xmmword ptr [r11 + r14 + 0x10], xmm13
    movdqa xmm8, xmm6
    pshufb xmm8, xmm12
    movdqa xmm12, xmm7
    pshufb xmm12, xmm10
    pxor xmm12, xmm8
    movdqa xmm8, xmm6
    pshufb xmm8, xmm11
    movdqa xmm10, xmm7
    pshufb xmm10, xmm9
    pxor xmm10, xmm8
    test rax, rax
    je label
    movdqu xmm8, xmmword ptr [rdx + r14]
    pxor xmm8, xmm12
    movdqu xmm9, xmmword ptr [rdx + r14 + 0x10]
    pxor xmm9, xmm10
    movdqu xmmword ptr [rdx + r14], xmm8
    movdqu xmmword ptr [rdx + r14 + 0x10], xmm9
    add r14, 0x20
    mov r15, r14
    sub r15, rbx
    ja label
    jmp label

// XOR
    mov r9, qword ptr [rbp]
    lea rcx, [r9 + rbx]
    prefetcht0 byte ptr [rax + rcx]
    movups xmm6, xmmword ptr [r9 + rbx]
    xorps xmm6, xmm2
    movups xmm7, xmmword ptr [r9 + rbx + 0x10]
    xorps xmm7, xmm4
    movups xmm8, xmmword ptr [r9 + rbx + 0x20]
    xorps xmm8, xmm5
    movups xmm9, xmmword ptr [r9 + rbx + 0x30]
    xorps xmm9, xmm3
    add rbp, 0x8
    movdqa xmm2, xmm6
    movdqa xmm4, xmm7
    movdqa xmm5, xmm8
    movdqa xmm3, xmm9
    cmp rbp, rdi
    jb label
