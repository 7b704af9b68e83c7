// dense, 4 rows
    mov rax, qword ptr [r8]
    movdqu xmm0, xmmword ptr [rax + r13]
    movdqu xmm15, xmmword ptr [rax + r13 + 0x10]
    movdqa xmm1, xmm0
    psrlw xmm1, 0x4
    movdqa xmm14, xmm15
    movdqu xmm11, xmmword ptr [rdi]
    movdqu xmm10, xmmword ptr [rdi + 0x10]
    psrlw xmm14, 0x4
    movdqa xmm13, xmmword ptr [rip]
    pand xmm0, xmm13
    movdqa xmm12, xmm11
    pshufb xmm12, xmm0
    pand xmm1, xmm13
    pxor xmm12, xmm9
    movdqa xmm9, xmm10
    pshufb xmm9, xmm1
    pxor xmm9, xmm12
    pand xmm15, xmm13
    pand xmm14, xmm13
    pshufb xmm11, xmm15
    pxor xmm11, xmm3
    pshufb xmm10, xmm14
    pxor xmm10, xmm11
    movdqu xmm3, xmmword ptr [rdi + 0x20]
    movdqu xmm13, xmmword ptr [rdi + 0x30]
    movdqa xmm11, xmm3
    pshufb xmm11, xmm0
    pxor xmm11, xmm8
    movdqa xmm8, xmm13
    pshufb xmm8, xmm1
    pxor xmm8, xmm11
    pshufb xmm3, xmm15
    pxor xmm3, xmm5
    pshufb xmm13, xmm14
    pxor xmm13, xmm3
    movdqu xmm3, xmmword ptr [rdi + 0x40]
    movdqu xmm12, xmmword ptr [rdi + 0x50]
    movdqa xmm5, xmm3
    pshufb xmm5, xmm0
    pxor xmm5, xmm7
    movdqa xmm7, xmm12
    pshufb xmm7, xmm1
    pxor xmm7, xmm5
    pshufb xmm3, xmm15
    pxor xmm3, xmm4
    pshufb xmm12, xmm14
    pxor xmm12, xmm3
    movdqu xmm3, xmmword ptr [rdi + 0x60]
    movdqu xmm11, xmmword ptr [rdi + 0x70]
    movdqa xmm4, xmm3
    pshufb xmm4, xmm0
    pxor xmm4, xmm6
    movdqa xmm6, xmm11
    pshufb xmm6, xmm1
    pxor xmm6, xmm4
    pshufb xmm3, xmm15
    pxor xmm3, xmm2
    pshufb xmm11, xmm14
    pxor xmm11, xmm3
    mov rax, qword ptr [r8 + 0x8]
    movdqu xmm0, xmmword ptr [rax + r13]
    movdqu xmm15, xmmword ptr [rax + r13 + 0x10]
    movdqa xmm1, xmm0
    movdqa xmm14, xmm15
    psrlw xmm1, 0x4
    movdqu xmm2, xmmword ptr [rdi + 0x80]
    movdqu xmm3, xmmword ptr [rdi + 0x90]
    movdqa xmm5, xmmword ptr [rip]
    pand xmm0, xmm5
    psrlw xmm14, 0x4
    pand xmm1, xmm5
    movdqa xmm4, xmm2
    pshufb xmm4, xmm0
    pxor xmm4, xmm9
    movdqa xmm9, xmm3
    pshufb xmm9, xmm1
    pxor xmm9, xmm4
    pand xmm15, xmm5
    pand xmm14, xmm5
    pshufb xmm2, xmm15
    pxor xmm2, xmm10
    pshufb xmm3, xmm14
    pxor xmm3, xmm2
    movdqu xmm2, xmmword ptr [rdi + 0xa0]
    movdqu xmm5, xmmword ptr [rdi + 0xb0]
    movdqa xmm4, xmm2
    pshufb xmm4, xmm0
    pxor xmm4, xmm8
    movdqa xmm8, xmm5
    pshufb xmm8, xmm1
    pxor xmm8, xmm4
    pshufb xmm2, xmm15
    pxor xmm2, xmm13
    pshufb xmm5, xmm14
    pxor xmm5, xmm2
    movdqu xmm2, xmmword ptr [rdi + 0xc0]
    movdqu xmm4, xmmword ptr [rdi + 0xd0]
    movdqa xmm10, xmm2
    pshufb xmm10, xmm0
    pxor xmm10, xmm7
    movdqa xmm7, xmm4
    pshufb xmm7, xmm1
    pxor xmm7, xmm10
    pshufb xmm2, xmm15
    pxor xmm2, xmm12
    pshufb xmm4, xmm14
    pxor xmm4, xmm2
    movdqu xmm10, xmmword ptr [rdi + 0xe0]
    movdqu xmm2, xmmword ptr [rdi + 0xf0]
    movdqa xmm12, xmm10
    pshufb xmm12, xmm0
    pxor xmm12, xmm6
    movdqa xmm6, xmm2
    pshufb xmm6, xmm1
    pxor xmm6, xmm12
    pshufb xmm10, xmm15
    pxor xmm10, xmm11
    pshufb xmm2, xmm14
    pxor xmm2, xmm10
    add r8, 0x10
    add rdi, 0x100
    dec r12
    jne label

// dense, 1 row
    mov r14, qword ptr [rcx + r12]
    movdqu xmm7, xmmword ptr [r15 + 4*r12]
    movdqu xmm8, xmmword ptr [r14 + rax]
    movdqu xmm6, xmmword ptr [r15 + 4*r12 + 0x10]
    movdqa xmm9, xmm8
    pand xmm8, xmm0
    movdqa xmm10, xmm7
    psrlw xmm9, 0x4
    pshufb xmm10, xmm8
    pxor xmm10, xmm5
    pand xmm9, xmm0
    movdqa xmm5, xmm6
    pshufb xmm5, xmm9
    pxor xmm5, xmm10
    movdqu xmm8, xmmword ptr [r14 + rax + 0x10]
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
    movdqu xmm8, xmmword ptr [r14 + rax + 0x20]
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
    movdqu xmm8, xmmword ptr [r14 + rax + 0x30]
    movdqa xmm9, xmm8
    psrlw xmm9, 0x4
    pand xmm8, xmm0
    pshufb xmm7, xmm8
    pxor xmm7, xmm2
    pand xmm9, xmm0
    pshufb xmm6, xmm9
    pxor xmm6, xmm7
    mov r8, qword ptr [rcx + r12 + 0x8]
    movdqu xmm7, xmmword ptr [r15 + 4*r12 + 0x20]
    movdqu xmm2, xmmword ptr [r15 + 4*r12 + 0x30]
    movdqu xmm8, xmmword ptr [r8 + rax]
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
    movdqu xmm8, xmmword ptr [r8 + rax + 0x10]
    movdqa xmm9, xmm8
    psrlw xmm9, 0x4
    pand xmm8, xmm0
    movdqa xmm10, xmm7
    pshufb xmm10, xmm8
    pxor xmm10, xmm4
    pand xmm9, xmm0
    movdqa xmm4, xmm2
    pshufb xmm4, xmm9
    pxor xmm4, xmm10
    movdqu xmm8, xmmword ptr [r8 + rax + 0x20]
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
    movdqu xmm8, xmmword ptr [r8 + rax + 0x30]
    movdqa xmm9, xmm8
    psrlw xmm9, 0x4
    pand xmm8, xmm0
    pshufb xmm7, xmm8
    pxor xmm7, xmm6
    pand xmm9, xmm0
    pshufb xmm2, xmm9
    pxor xmm2, xmm7
    add r12, 0x10
    dec rbp
    jne label

// dyadic block
    mov rdx, qword ptr [rsi + rax]
    mov r13, qword ptr [rsi + rax + 0x8]
    mov r12, qword ptr [rsi + rax + 0x10]
    mov r14, qword ptr [rsi + rax + 0x18]
    movdqu xmm0, xmmword ptr [rdx + rdi]
    movdqu xmm1, xmmword ptr [rdx + rdi + 0x10]
    movdqu xmm9, xmmword ptr [r13 + rdi]
    pxor xmm9, xmm0
    movdqu xmm0, xmmword ptr [r13 + rdi + 0x10]
    movdqu xmm11, xmmword ptr [r12 + rdi]
    pxor xmm0, xmm1
    movdqu xmm1, xmmword ptr [r12 + rdi + 0x10]
    movdqu xmm14, xmmword ptr [r14 + rdi]
    pxor xmm14, xmm11
    pxor xmm14, xmm9
    movdqu xmm12, xmmword ptr [r14 + rdi + 0x10]
    pxor xmm12, xmm1
    pxor xmm12, xmm0
    movdqa xmm15, xmm14
    psrlw xmm15, 0x4
    movdqa xmm13, xmm12
    movdqu xmm0, xmmword ptr [r11 + 4*rax]
    psrlw xmm13, 0x4
    movdqu xmm9, xmmword ptr [r11 + 4*rax + 0x10]
    movdqa xmm11, xmmword ptr [rip]
    pand xmm14, xmm11
    movdqa xmm1, xmm0
    pand xmm15, xmm11
    pshufb xmm1, xmm14
    pxor xmm1, xmm2
    movdqa xmm2, xmm9
    pshufb xmm2, xmm15
    pxor xmm2, xmm1
    pand xmm12, xmm11
    pand xmm13, xmm11
    pshufb xmm0, xmm12
    pxor xmm0, xmm10
    pshufb xmm9, xmm13
    pxor xmm9, xmm0
    movdqu xmm0, xmmword ptr [r11 + 4*rax + 0x20]
    movdqu xmm11, xmmword ptr [r11 + 4*rax + 0x30]
    movdqa xmm10, xmm0
    pshufb xmm10, xmm14
    pxor xmm10, xmm3
    movdqa xmm1, xmm11
    pshufb xmm1, xmm15
    pxor xmm1, xmm10
    pshufb xmm0, xmm12
    pxor xmm0, xmm6
    pshufb xmm11, xmm13
    pxor xmm11, xmm0
    movdqu xmm0, xmmword ptr [r11 + 4*rax + 0x40]
    movdqu xmm10, xmmword ptr [r11 + 4*rax + 0x50]
    movdqa xmm3, xmm0
    pshufb xmm3, xmm14
    pxor xmm3, xmm4
    movdqa xmm4, xmm10
    pshufb xmm4, xmm15
    pxor xmm4, xmm3
    pshufb xmm0, xmm12
    pxor xmm0, xmm7
    pshufb xmm10, xmm13
    pxor xmm10, xmm0
    movdqu xmm3, xmmword ptr [r11 + 4*rax + 0x60]
    movdqu xmm0, xmmword ptr [r11 + 4*rax + 0x70]
    movdqa xmm6, xmm3
    pshufb xmm6, xmm14
    pxor xmm6, xmm5
    movdqa xmm5, xmm0
    pshufb xmm5, xmm15
    pxor xmm5, xmm6
    pshufb xmm3, xmm12
    pxor xmm3, xmm8
    pshufb xmm0, xmm13
    pxor xmm0, xmm3
    movdqu xmm3, xmmword ptr [r13 + rdi]
    movdqu xmm6, xmmword ptr [r13 + rdi + 0x10]
    movdqu xmm12, xmmword ptr [r14 + rdi]
    pxor xmm12, xmm3
    movdqu xmm8, xmmword ptr [r14 + rdi + 0x10]
    pxor xmm8, xmm6
    movdqa xmm13, xmm12
    psrlw xmm13, 0x4
    movdqa xmm7, xmm8
    psrlw xmm7, 0x4
    movdqa xmm3, xmmword ptr [rip]
    pand xmm12, xmm3
    pand xmm13, xmm3
    pand xmm8, xmm3
    movdqu xmm14, xmmword ptr [r11 + 4*rax]
    movdqu xmm6, xmmword ptr [r11 + 4*rax + 0x10]
    pand xmm7, xmm3
    movdqa xmm15, xmm14
    pshufb xmm15, xmm12
    pxor xmm15, xmm1
    movdqa xmm3, xmm6
    pshufb xmm3, xmm13
    pxor xmm3, xmm15
    pshufb xmm14, xmm8
    pxor xmm14, xmm11
    pshufb xmm6, xmm7
    pxor xmm6, xmm14
    movdqu xmm11, xmmword ptr [r11 + 4*rax + 0x40]
    movdqu xmm1, xmmword ptr [r11 + 4*rax + 0x50]
    movdqa xmm14, xmm11
    pshufb xmm14, xmm12
    pxor xmm14, xmm5
    movdqa xmm5, xmm1
    pshufb xmm5, xmm13
    pxor xmm5, xmm14
    pshufb xmm11, xmm8
    pxor xmm11, xmm0
    pshufb xmm1, xmm7
    pxor xmm1, xmm11
    movdqu xmm0, xmmword ptr [r12 + rdi]
    movdqu xmm7, xmmword ptr [r12 + rdi + 0x10]
    movdqu xmm11, xmmword ptr [r14 + rdi]
    movdqu xmm8, xmmword ptr [r14 + rdi + 0x10]
    pxor xmm11, xmm0
    pxor xmm8, xmm7
    movdqa xmm12, xmm11
    movdqa xmm0, xmm8
    psrlw xmm12, 0x4
    psrlw xmm0, 0x4
    movdqa xmm15, xmmword ptr [rip]
    pand xmm11, xmm15
    pand xmm8, xmm15
    pand xmm12, xmm15
    movdqu xmm13, xmmword ptr [r11 + 4*rax]
    movdqu xmm7, xmmword ptr [r11 + 4*rax + 0x10]
    movdqa xmm14, xmm13
    pand xmm0, xmm15
    pshufb xmm14, xmm11
    pxor xmm14, xmm4
    movdqa xmm4, xmm7
    pshufb xmm4, xmm12
    pxor xmm4, xmm14
    pshufb xmm13, xmm8
    pxor xmm13, xmm10
    pshufb xmm7, xmm0
    pxor xmm7, xmm13
    movdqu xmm13, xmmword ptr [r11 + 4*rax + 0x20]
    movdqu xmm10, xmmword ptr [r11 + 4*rax + 0x30]
    movdqa xmm14, xmm13
    pshufb xmm14, xmm11
    pxor xmm14, xmm5
    movdqa xmm5, xmm10
    pshufb xmm5, xmm12
    pxor xmm5, xmm14
    pshufb xmm13, xmm8
    pxor xmm13, xmm1
    pshufb xmm10, xmm0
    pxor xmm10, xmm13
    movdqu xmm1, xmmword ptr [r14 + rdi]
    movdqu xmm11, xmmword ptr [r14 + rdi + 0x10]
    movdqa xmm12, xmm1
    psrlw xmm12, 0x4
    movdqa xmm0, xmm11
    psrlw xmm0, 0x4
    pand xmm1, xmm15
    pand xmm11, xmm15
    movdqu xmm13, xmmword ptr [r11 + 4*rax]
    pand xmm12, xmm15
    movdqu xmm8, xmmword ptr [r11 + 4*rax + 0x10]
    movdqa xmm14, xmm13
    pshufb xmm14, xmm1
    pand xmm0, xmm15
    pxor xmm14, xmm5
    movdqa xmm5, xmm8
    pshufb xmm5, xmm12
    pxor xmm5, xmm14
    pshufb xmm13, xmm11
    pxor xmm13, xmm10
    pshufb xmm8, xmm0
    pxor xmm8, xmm13
    add rax, 0x20
    movdqa xmm10, xmm9
    dec rcx
    jne label

// dyadic block, a = 1
    mov r14, qword ptr [rbp]
    mov rbx, qword ptr [rbp + 0x8]
    mov rdi, qword ptr [rbp + 0x10]
    mov r8, qword ptr [rbp + 0x18]
    movdqu xmm1, xmmword ptr [r14 + r13]
    movdqu xmm10, xmmword ptr [r14 + r13 + 0x10]
    movdqu xmm11, xmmword ptr [rbx + r13]
    movdqu xmm12, xmmword ptr [rbx + r13 + 0x10]
    pxor xmm11, xmm1
    movdqu xmm1, xmmword ptr [rdi + r13]
    movdqu xmm15, xmmword ptr [rdi + r13 + 0x10]
    movdqu xmm14, xmmword ptr [r8 + r13]
    pxor xmm12, xmm10
    pxor xmm14, xmm1
    movdqu xmm13, xmmword ptr [r8 + r13 + 0x10]
    pxor xmm13, xmm15
    pxor xmm14, xmm11
    pxor xmm13, xmm12
    movdqa xmm12, xmm13
    movdqa xmm15, xmm14
    psrlw xmm12, 0x4
    psrlw xmm15, 0x4
    pxor xmm3, xmm14
    movdqa xmm0, xmmword ptr [rip]
    pand xmm14, xmm0
    pxor xmm2, xmm13
    pand xmm13, xmm0
    pand xmm15, xmm0
    movdqu xmm1, xmmword ptr [r12]
    movdqu xmm11, xmmword ptr [r12 + 0x10]
    movdqa xmm10, xmm1
    pand xmm12, xmm0
    pshufb xmm10, xmm14
    pxor xmm10, xmm4
    movdqa xmm4, xmm11
    pshufb xmm4, xmm15
    pxor xmm4, xmm10
    pshufb xmm1, xmm13
    pxor xmm1, xmm8
    pshufb xmm11, xmm12
    pxor xmm11, xmm1
    movdqu xmm1, xmmword ptr [r12 + 0x20]
    movdqu xmm10, xmmword ptr [r12 + 0x30]
    movdqa xmm8, xmm1
    pshufb xmm8, xmm14
    pxor xmm8, xmm5
    movdqa xmm5, xmm10
    pshufb xmm5, xmm15
    pxor xmm5, xmm8
    pshufb xmm1, xmm13
    pxor xmm1, xmm9
    pshufb xmm10, xmm12
    pxor xmm10, xmm1
    movdqu xmm0, xmmword ptr [r12 + 0x40]
    movdqu xmm9, xmmword ptr [r12 + 0x50]
    movdqa xmm8, xmm0
    pshufb xmm8, xmm14
    pxor xmm8, xmm6
    movdqa xmm1, xmm9
    pshufb xmm1, xmm15
    pxor xmm1, xmm8
    pshufb xmm0, xmm13
    pxor xmm0, xmm7
    pshufb xmm9, xmm12
    pxor xmm9, xmm0
    movdqu xmm0, xmmword ptr [rbx + r13]
    movdqu xmm6, xmmword ptr [rbx + r13 + 0x10]
    movdqu xmm14, xmmword ptr [r8 + r13]
    pxor xmm14, xmm0
    movdqu xmm8, xmmword ptr [r8 + r13 + 0x10]
    pxor xmm8, xmm6
    movdqa xmm12, xmm14
    psrlw xmm12, 0x4
    movdqa xmm7, xmm8
    psrlw xmm7, 0x4
    movdqa xmm13, xmm8
    pxor xmm4, xmm14
    movdqa xmm15, xmmword ptr [rip]
    pand xmm14, xmm15
    pand xmm13, xmm15
    pxor xmm8, xmm11
    pand xmm12, xmm15
    movdqu xmm0, xmmword ptr [r12 + 0x20]
    movdqu xmm6, xmmword ptr [r12 + 0x30]
    movdqa xmm11, xmm0
    pand xmm7, xmm15
    pshufb xmm11, xmm14
    pxor xmm11, xmm1
    movdqa xmm1, xmm6
    pshufb xmm1, xmm12
    pxor xmm1, xmm11
    pshufb xmm0, xmm13
    pxor xmm0, xmm9
    pshufb xmm6, xmm7
    pxor xmm6, xmm0
    movdqu xmm0, xmmword ptr [rdi + r13]
    movdqu xmm7, xmmword ptr [rdi + r13 + 0x10]
    movdqu xmm13, xmmword ptr [r8 + r13]
    pxor xmm13, xmm0
    movdqu xmm9, xmmword ptr [r8 + r13 + 0x10]
    pxor xmm9, xmm7
    movdqa xmm11, xmm13
    psrlw xmm11, 0x4
    movdqa xmm7, xmm9
    psrlw xmm7, 0x4
    movdqa xmm12, xmm9
    pxor xmm5, xmm13
    pand xmm13, xmm15
    pand xmm12, xmm15
    pxor xmm9, xmm10
    pand xmm11, xmm15
    movdqu xmm0, xmmword ptr [r12]
    movdqu xmm10, xmmword ptr [r12 + 0x10]
    movdqa xmm14, xmm0
    pand xmm7, xmm15
    pshufb xmm14, xmm13
    pxor xmm14, xmm1
    movdqa xmm1, xmm10
    pshufb xmm1, xmm11
    pxor xmm1, xmm14
    pshufb xmm0, xmm12
    pxor xmm0, xmm6
    pshufb xmm10, xmm7
    pxor xmm10, xmm0
    movdqu xmm6, xmmword ptr [r8 + r13]
    pxor xmm6, xmm1
    movdqu xmm7, xmmword ptr [r8 + r13 + 0x10]
    pxor xmm7, xmm10
    add rbp, 0x20
    add r12, 0x60
    dec r10
    jne label

// XOR
    mov rbx, qword ptr [rcx]
    movups xmm6, xmmword ptr [rbx + rax]
    xorps xmm6, xmm4
    movups xmm7, xmmword ptr [rbx + rax + 0x10]
    xorps xmm7, xmm2
    movups xmm8, xmmword ptr [rbx + rax + 0x20]
    xorps xmm8, xmm3
    movups xmm9, xmmword ptr [rbx + rax + 0x30]
    xorps xmm9, xmm5
    mov rbx, qword ptr [rcx + 0x8]
    movdqu xmm4, xmmword ptr [rbx + rax]
    pxor xmm4, xmm6
    movdqu xmm2, xmmword ptr [rbx + rax + 0x10]
    pxor xmm2, xmm7
    movdqu xmm3, xmmword ptr [rbx + rax + 0x20]
    pxor xmm3, xmm8
    movdqu xmm5, xmmword ptr [rbx + rax + 0x30]
    pxor xmm5, xmm9
    add rcx, 0x10
    dec r8
    jne label
