// dense, 4 rows
    mov rax, qword ptr [rdi]
    prefetcht0 byte ptr [rax + r13 + 0x100]
    vmovdqu ymm9, ymmword ptr [rax + r13]
    vmovdqu ymm11, ymmword ptr [rax + r13 + 0x20]
    vpsrlw ymm12, ymm9, 0x4
    vbroadcasti128 ymm13, xmmword ptr [r8 - 0xf0]
    vpsrlw ymm14, ymm11, 0x4
    vbroadcasti128 ymm15, xmmword ptr [r8 - 0xe0]
    vpbroadcastb ymm0, byte ptr [rip]
    vpand ymm10, ymm9, ymm0
    vpand ymm9, ymm12, ymm0
    vpshufb ymm12, ymm13, ymm10
    vpxor ymm2, ymm12, ymm2
    vpshufb ymm12, ymm15, ymm9
    vpxor ymm2, ymm12, ymm2
    vpand ymm12, ymm11, ymm0
    vpand ymm11, ymm14, ymm0
    vpshufb ymm13, ymm13, ymm12
    vpxor ymm1, ymm13, ymm1
    vpshufb ymm13, ymm15, ymm11
    vpxor ymm1, ymm13, ymm1
    vmovups ymmword ptr [rsp], ymm1
    vbroadcasti128 ymm13, xmmword ptr [r8 - 0xd0]
    vbroadcasti128 ymm14, xmmword ptr [r8 - 0xc0]
    vpshufb ymm15, ymm13, ymm10
    vpxor ymm4, ymm15, ymm4
    vpshufb ymm15, ymm14, ymm9
    vpxor ymm4, ymm15, ymm4
    vpshufb ymm13, ymm13, ymm12
    vpxor ymm3, ymm13, ymm3
    vpshufb ymm13, ymm14, ymm11
    vpxor ymm3, ymm13, ymm3
    vbroadcasti128 ymm13, xmmword ptr [r8 - 0xb0]
    vbroadcasti128 ymm14, xmmword ptr [r8 - 0xa0]
    vpshufb ymm15, ymm13, ymm10
    vpxor ymm6, ymm15, ymm6
    vpshufb ymm15, ymm14, ymm9
    vpxor ymm6, ymm15, ymm6
    vpshufb ymm13, ymm13, ymm12
    vpxor ymm5, ymm13, ymm5
    vpshufb ymm13, ymm14, ymm11
    vpxor ymm5, ymm13, ymm5
    vbroadcasti128 ymm13, xmmword ptr [r8 - 0x90]
    vbroadcasti128 ymm14, xmmword ptr [r8 - 0x80]
    vpshufb ymm10, ymm13, ymm10
    vpxor ymm7, ymm10, ymm7
    vpshufb ymm9, ymm14, ymm9
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm9, ymm13, ymm12
    vpxor ymm8, ymm8, ymm9
    vpshufb ymm9, ymm14, ymm11
    vpxor ymm8, ymm8, ymm9
    mov rax, qword ptr [rdi + 0x8]
    vmovdqu ymm9, ymmword ptr [rax + r13]
    vmovdqu ymm10, ymmword ptr [rax + r13 + 0x20]
    vbroadcasti128 ymm13, xmmword ptr [r8 - 0x70]
    prefetcht0 byte ptr [rax + r13 + 0x100]
    vpsrlw ymm12, ymm9, 0x4
    vbroadcasti128 ymm14, xmmword ptr [r8 - 0x60]
    vpsrlw ymm15, ymm10, 0x4
    vmovdqa ymm1, ymm0
    vpand ymm11, ymm9, ymm0
    vpand ymm9, ymm12, ymm0
    vpshufb ymm12, ymm13, ymm11
    vpxor ymm2, ymm12, ymm2
    vpshufb ymm0, ymm14, ymm9
    vpand ymm12, ymm10, ymm1
    vpxor ymm2, ymm2, ymm0
    vpand ymm10, ymm15, ymm1
    vpshufb ymm0, ymm13, ymm12
    vpxor ymm0, ymm0, ymmword ptr [rsp]
    vpshufb ymm1, ymm14, ymm10
    vpxor ymm1, ymm0, ymm1
    vbroadcasti128 ymm0, xmmword ptr [r8 - 0x50]
    vbroadcasti128 ymm13, xmmword ptr [r8 - 0x40]
    vpshufb ymm14, ymm0, ymm11
    vpxor ymm4, ymm14, ymm4
    vpshufb ymm14, ymm13, ymm9
    vpxor ymm4, ymm14, ymm4
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm3, ymm0
    vpshufb ymm3, ymm13, ymm10
    vpxor ymm3, ymm0, ymm3
    vbroadcasti128 ymm0, xmmword ptr [r8 - 0x30]
    vbroadcasti128 ymm13, xmmword ptr [r8 - 0x20]
    vpshufb ymm14, ymm0, ymm11
    vpxor ymm6, ymm14, ymm6
    vpshufb ymm14, ymm13, ymm9
    vpxor ymm6, ymm14, ymm6
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm5, ymm0
    vpshufb ymm5, ymm13, ymm10
    vpxor ymm5, ymm0, ymm5
    vbroadcasti128 ymm0, xmmword ptr [r8 - 0x10]
    vbroadcasti128 ymm13, xmmword ptr [r8]
    vpshufb ymm11, ymm0, ymm11
    vpxor ymm7, ymm11, ymm7
    vpshufb ymm9, ymm13, ymm9
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm8, ymm0
    vpshufb ymm8, ymm13, ymm10
    vpxor ymm8, ymm8, ymm0
    add rdi, 0x10
    add r8, 0x100
    dec r12
    jne label

// dense, 1 row
    vbroadcasti128 ymm6, xmmword ptr [r8 + 4*r12]
    vbroadcasti128 ymm5, xmmword ptr [r8 + 4*r12 + 0x10]
    mov r14, qword ptr [rcx + r12]
    vmovdqu ymm7, ymmword ptr [r14 + rax]
    vpand ymm8, ymm7, ymm0
    vpsrlw ymm7, ymm7, 0x4
    vpshufb ymm8, ymm6, ymm8
    vpxor ymm1, ymm8, ymm1
    vpand ymm7, ymm7, ymm0
    vpshufb ymm7, ymm5, ymm7
    vpxor ymm1, ymm1, ymm7
    vmovdqu ymm7, ymmword ptr [r14 + rax + 0x20]
    vpsrlw ymm8, ymm7, 0x4
    vpand ymm7, ymm7, ymm0
    vpshufb ymm7, ymm6, ymm7
    vpxor ymm2, ymm2, ymm7
    vpand ymm7, ymm8, ymm0
    vpshufb ymm7, ymm5, ymm7
    vpxor ymm2, ymm2, ymm7
    vmovdqu ymm7, ymmword ptr [r14 + rax + 0x40]
    vpand ymm8, ymm7, ymm0
    vpsrlw ymm7, ymm7, 0x4
    vpshufb ymm8, ymm6, ymm8
    vpxor ymm3, ymm8, ymm3
    vpand ymm7, ymm7, ymm0
    vpshufb ymm7, ymm5, ymm7
    vpxor ymm3, ymm3, ymm7
    vmovdqu ymm7, ymmword ptr [r14 + rax + 0x60]
    vpsrlw ymm8, ymm7, 0x4
    vpand ymm7, ymm7, ymm0
    vpshufb ymm6, ymm6, ymm7
    vpxor ymm4, ymm4, ymm6
    vpand ymm6, ymm8, ymm0
    vpshufb ymm5, ymm5, ymm6
    vpxor ymm4, ymm4, ymm5
    mov r14, qword ptr [rcx + r12 + 0x8]
    vbroadcasti128 ymm6, xmmword ptr [r8 + 4*r12 + 0x20]
    vbroadcasti128 ymm5, xmmword ptr [r8 + 4*r12 + 0x30]
    vmovdqu ymm7, ymmword ptr [r14 + rax]
    vpsrlw ymm8, ymm7, 0x4
    vpand ymm7, ymm7, ymm0
    vpshufb ymm7, ymm6, ymm7
    vpxor ymm1, ymm1, ymm7
    vpand ymm7, ymm8, ymm0
    vpshufb ymm7, ymm5, ymm7
    vpxor ymm1, ymm1, ymm7
    vmovdqu ymm7, ymmword ptr [r14 + rax + 0x20]
    vpsrlw ymm8, ymm7, 0x4
    vpand ymm7, ymm7, ymm0
    vpshufb ymm7, ymm6, ymm7
    vpxor ymm2, ymm2, ymm7
    vpand ymm7, ymm8, ymm0
    vpshufb ymm7, ymm5, ymm7
    vpxor ymm2, ymm2, ymm7
    vmovdqu ymm7, ymmword ptr [r14 + rax + 0x40]
    vpsrlw ymm8, ymm7, 0x4
    vpand ymm7, ymm7, ymm0
    vpshufb ymm7, ymm6, ymm7
    vpxor ymm3, ymm3, ymm7
    vpand ymm7, ymm8, ymm0
    vpshufb ymm7, ymm5, ymm7
    vpxor ymm3, ymm3, ymm7
    vmovdqu ymm7, ymmword ptr [r14 + rax + 0x60]
    vpsrlw ymm8, ymm7, 0x4
    vpand ymm7, ymm7, ymm0
    vpshufb ymm6, ymm6, ymm7
    vpxor ymm4, ymm4, ymm6
    vpand ymm6, ymm8, ymm0
    vpshufb ymm5, ymm5, ymm6
    vpxor ymm4, ymm4, ymm5
    add r12, 0x10
    dec rbp
    jne label

// dyadic block
    mov rdi, qword ptr [rsi + r15]
    mov r9, qword ptr [rsi + r15 + 0x8]
    mov rdx, qword ptr [rsi + r15 + 0x10]
    mov r13, qword ptr [rsi + r15 + 0x18]
    vmovdqu ymm9, ymmword ptr [r9 + r14]
    vpxor ymm9, ymm9, ymmword ptr [rdi + r14]
    prefetcht0 byte ptr [rdi + r14 + 0x100]
    vpxor ymm9, ymm9, ymmword ptr [rdx + r14]
    vpxor ymm9, ymm9, ymmword ptr [r13 + r14]
    vmovdqu ymm10, ymmword ptr [r9 + r14 + 0x20]
    vpxor ymm10, ymm10, ymmword ptr [rdi + r14 + 0x20]
    prefetcht0 byte ptr [r9 + r14 + 0x100]
    vpxor ymm10, ymm10, ymmword ptr [rdx + r14 + 0x20]
    vpxor ymm10, ymm10, ymmword ptr [r13 + r14 + 0x20]
    prefetcht0 byte ptr [rdx + r14 + 0x100]
    vbroadcasti128 ymm13, xmmword ptr [r11 + 4*r15]
    prefetcht0 byte ptr [r13 + r14 + 0x100]
    vpsrlw ymm12, ymm9, 0x4
    vbroadcasti128 ymm14, xmmword ptr [r11 + 4*r15 + 0x10]
    vpsrlw ymm4, ymm10, 0x4
    vpbroadcastb ymm15, byte ptr [rip]
    vpand ymm11, ymm9, ymm15
    vpand ymm9, ymm12, ymm15
    vpshufb ymm12, ymm13, ymm11
    vpxor ymm3, ymm12, ymm3
    vpshufb ymm0, ymm14, ymm9
    vpand ymm12, ymm10, ymm15
    vpxor ymm3, ymm3, ymm0
    vpand ymm10, ymm15, ymm4
    vpshufb ymm0, ymm13, ymm12
    vpxor ymm0, ymm0, ymmword ptr [rsp - 0x20]
    vpshufb ymm4, ymm14, ymm10
    vpxor ymm0, ymm0, ymm4
    vmovups ymmword ptr [rsp - 0x20], ymm0
    vbroadcasti128 ymm0, xmmword ptr [r11 + 4*r15 + 0x20]
    vbroadcasti128 ymm13, xmmword ptr [r11 + 4*r15 + 0x30]
    vpshufb ymm14, ymm0, ymm11
    vpxor ymm5, ymm14, ymm5
    vpshufb ymm14, ymm13, ymm9
    vpxor ymm5, ymm14, ymm5
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm6, ymm0
    vpshufb ymm6, ymm13, ymm10
    vpxor ymm6, ymm0, ymm6
    vbroadcasti128 ymm0, xmmword ptr [r11 + 4*r15 + 0x40]
    vbroadcasti128 ymm13, xmmword ptr [r11 + 4*r15 + 0x50]
    vpshufb ymm14, ymm0, ymm11
    vpxor ymm7, ymm14, ymm7
    vpshufb ymm14, ymm13, ymm9
    vpxor ymm7, ymm14, ymm7
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm8, ymm0
    vpshufb ymm8, ymm13, ymm10
    vpxor ymm8, ymm8, ymm0
    vbroadcasti128 ymm0, xmmword ptr [r11 + 4*r15 + 0x60]
    vbroadcasti128 ymm13, xmmword ptr [r11 + 4*r15 + 0x70]
    vpshufb ymm11, ymm0, ymm11
    vpxor ymm1, ymm11, ymm1
    vpshufb ymm9, ymm13, ymm9
    vpxor ymm1, ymm9, ymm1
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm2, ymm0
    vpshufb ymm2, ymm13, ymm10
    vpxor ymm2, ymm0, ymm2
    vmovdqu ymm0, ymmword ptr [r13 + r14]
    vmovdqu ymm9, ymmword ptr [r13 + r14 + 0x20]
    vpxor ymm0, ymm0, ymmword ptr [r9 + r14]
    vpxor ymm9, ymm9, ymmword ptr [r9 + r14 + 0x20]
    vpsrlw ymm10, ymm0, 0x4
    vbroadcasti128 ymm11, xmmword ptr [r11 + 4*r15]
    vpsrlw ymm12, ymm9, 0x4
    vpand ymm0, ymm15, ymm0
    vbroadcasti128 ymm13, xmmword ptr [r11 + 4*r15 + 0x10]
    vpand ymm10, ymm10, ymm15
    vpand ymm14, ymm9, ymm15
    vpshufb ymm9, ymm11, ymm0
    vpxor ymm5, ymm9, ymm5
    vpand ymm12, ymm12, ymm15
    vpshufb ymm9, ymm13, ymm10
    vpxor ymm5, ymm9, ymm5
    vpshufb ymm9, ymm11, ymm14
    vpxor ymm6, ymm9, ymm6
    vpshufb ymm9, ymm13, ymm12
    vpxor ymm6, ymm9, ymm6
    vbroadcasti128 ymm11, xmmword ptr [r11 + 4*r15 + 0x40]
    vbroadcasti128 ymm13, xmmword ptr [r11 + 4*r15 + 0x50]
    vpshufb ymm0, ymm11, ymm0
    vpxor ymm0, ymm1, ymm0
    vpshufb ymm1, ymm13, ymm10
    vpxor ymm9, ymm0, ymm1
    vpshufb ymm0, ymm11, ymm14
    vpxor ymm0, ymm2, ymm0
    vpshufb ymm1, ymm13, ymm12
    vpxor ymm1, ymm0, ymm1
    vmovdqu ymm0, ymmword ptr [r13 + r14]
    vpxor ymm0, ymm0, ymmword ptr [rdx + r14]
    vmovdqu ymm2, ymmword ptr [r13 + r14 + 0x20]
    vpsrlw ymm10, ymm0, 0x4
    vpxor ymm2, ymm2, ymmword ptr [rdx + r14 + 0x20]
    vpsrlw ymm11, ymm2, 0x4
    vpand ymm0, ymm15, ymm0
    vbroadcasti128 ymm12, xmmword ptr [r11 + 4*r15]
    vpand ymm10, ymm10, ymm15
    vpand ymm13, ymm15, ymm2
    vbroadcasti128 ymm14, xmmword ptr [r11 + 4*r15 + 0x10]
    vpand ymm2, ymm11, ymm15
    vpshufb ymm11, ymm12, ymm0
    vpxor ymm7, ymm11, ymm7
    vpshufb ymm11, ymm14, ymm10
    vpxor ymm7, ymm11, ymm7
    vpshufb ymm11, ymm12, ymm13
    vpxor ymm8, ymm8, ymm11
    vpshufb ymm11, ymm14, ymm2
    vpxor ymm8, ymm8, ymm11
    vbroadcasti128 ymm11, xmmword ptr [r11 + 4*r15 + 0x20]
    vbroadcasti128 ymm12, xmmword ptr [r11 + 4*r15 + 0x30]
    vpshufb ymm0, ymm11, ymm0
    vpxor ymm0, ymm9, ymm0
    vpshufb ymm9, ymm12, ymm10
    vpxor ymm0, ymm9, ymm0
    vpshufb ymm9, ymm11, ymm13
    vpxor ymm1, ymm9, ymm1
    vpshufb ymm2, ymm12, ymm2
    vpxor ymm2, ymm1, ymm2
    vmovdqu ymm1, ymmword ptr [r13 + r14]
    vmovdqu ymm9, ymmword ptr [r13 + r14 + 0x20]
    vpsrlw ymm10, ymm1, 0x4
    vpsrlw ymm11, ymm9, 0x4
    vbroadcasti128 ymm12, xmmword ptr [r11 + 4*r15]
    vpand ymm1, ymm15, ymm1
    vpand ymm9, ymm9, ymm15
    vbroadcasti128 ymm13, xmmword ptr [r11 + 4*r15 + 0x10]
    vpand ymm10, ymm10, ymm15
    vpand ymm11, ymm11, ymm15
    vpshufb ymm1, ymm12, ymm1
    vpxor ymm0, ymm0, ymm1
    vpshufb ymm1, ymm13, ymm10
    vpxor ymm1, ymm0, ymm1
    vpshufb ymm0, ymm12, ymm9
    vpxor ymm0, ymm2, ymm0
    vpshufb ymm2, ymm13, ymm11
    vpxor ymm2, ymm0, ymm2
    add r15, 0x20
    dec r12
    jne label

// dyadic block, a = 1
    mov r15, qword ptr [r9]
    prefetcht0 byte ptr [r15 + rbp + 0x100]
    mov r14, qword ptr [r9 + 0x8]
    mov rbx, qword ptr [r9 + 0x10]
    mov r11, qword ptr [r9 + 0x18]
    prefetcht0 byte ptr [r14 + rbp + 0x100]
    vmovdqu ymm9, ymmword ptr [r14 + rbp]
    vmovdqu ymm10, ymmword ptr [r14 + rbp + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [r15 + rbp]
    vpxor ymm10, ymm10, ymmword ptr [r15 + rbp + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [rbx + rbp]
    vpxor ymm10, ymm10, ymmword ptr [rbx + rbp + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [r11 + rbp]
    prefetcht0 byte ptr [rbx + rbp + 0x100]
    vpxor ymm10, ymm10, ymmword ptr [r11 + rbp + 0x20]
    prefetcht0 byte ptr [r11 + rbp + 0x100]
    vpsrlw ymm13, ymm10, 0x4
    vpxor ymm2, ymm9, ymm2
    vpxor ymm1, ymm10, ymm1
    vbroadcasti128 ymm14, xmmword ptr [r12]
    vpsrlw ymm11, ymm9, 0x4
    vpand ymm12, ymm9, ymm0
    vbroadcasti128 ymm15, xmmword ptr [r12 + 0x10]
    vpand ymm11, ymm11, ymm0
    vpand ymm10, ymm10, ymm0
    vpshufb ymm9, ymm14, ymm12
    vpxor ymm7, ymm9, ymm7
    vpand ymm9, ymm13, ymm0
    vpshufb ymm13, ymm15, ymm11
    vpxor ymm7, ymm13, ymm7
    vpshufb ymm13, ymm14, ymm10
    vpxor ymm5, ymm13, ymm5
    vpshufb ymm13, ymm15, ymm9
    vpxor ymm5, ymm13, ymm5
    vbroadcasti128 ymm13, xmmword ptr [r12 + 0x20]
    vbroadcasti128 ymm14, xmmword ptr [r12 + 0x30]
    vpshufb ymm15, ymm13, ymm12
    vpxor ymm8, ymm8, ymm15
    vpshufb ymm15, ymm14, ymm11
    vpxor ymm8, ymm8, ymm15
    vpshufb ymm13, ymm13, ymm10
    vpxor ymm6, ymm13, ymm6
    vpshufb ymm13, ymm14, ymm9
    vpxor ymm6, ymm13, ymm6
    vbroadcasti128 ymm13, xmmword ptr [r12 + 0x40]
    vbroadcasti128 ymm14, xmmword ptr [r12 + 0x50]
    vpshufb ymm12, ymm13, ymm12
    vpxor ymm4, ymm12, ymm4
    vpshufb ymm11, ymm14, ymm11
    vpxor ymm11, ymm11, ymm4
    vpshufb ymm4, ymm13, ymm10
    vpxor ymm3, ymm3, ymm4
    vpshufb ymm4, ymm14, ymm9
    vpxor ymm4, ymm3, ymm4
    vmovdqu ymm3, ymmword ptr [r11 + rbp]
    vmovdqu ymm9, ymmword ptr [r11 + rbp + 0x20]
    vpxor ymm3, ymm3, ymmword ptr [r14 + rbp]
    vpsrlw ymm10, ymm3, 0x4
    vpxor ymm9, ymm9, ymmword ptr [r14 + rbp + 0x20]
    vpsrlw ymm12, ymm9, 0x4
    vpand ymm13, ymm3, ymm0
    vpxor ymm7, ymm7, ymm3
    vpxor ymm5, ymm9, ymm5
    vbroadcasti128 ymm14, xmmword ptr [r12 + 0x20]
    vpand ymm3, ymm10, ymm0
    vpand ymm9, ymm9, ymm0
    vbroadcasti128 ymm10, xmmword ptr [r12 + 0x30]
    vpand ymm12, ymm12, ymm0
    vpshufb ymm13, ymm14, ymm13
    vpxor ymm11, ymm11, ymm13
    vpshufb ymm3, ymm10, ymm3
    vpxor ymm3, ymm11, ymm3
    vpshufb ymm9, ymm14, ymm9
    vpxor ymm4, ymm9, ymm4
    vpshufb ymm9, ymm10, ymm12
    vpxor ymm4, ymm9, ymm4
    vmovdqu ymm9, ymmword ptr [r11 + rbp]
    vpxor ymm9, ymm9, ymmword ptr [rbx + rbp]
    vmovdqu ymm10, ymmword ptr [r11 + rbp + 0x20]
    vpxor ymm10, ymm10, ymmword ptr [rbx + rbp + 0x20]
    vpsrlw ymm11, ymm9, 0x4
    vpsrlw ymm12, ymm10, 0x4
    vpxor ymm8, ymm8, ymm9
    vpxor ymm6, ymm10, ymm6
    vbroadcasti128 ymm13, xmmword ptr [r12]
    vpand ymm9, ymm9, ymm0
    vpand ymm10, ymm10, ymm0
    vbroadcasti128 ymm14, xmmword ptr [r12 + 0x10]
    vpand ymm11, ymm11, ymm0
    vpand ymm12, ymm12, ymm0
    vpshufb ymm9, ymm13, ymm9
    vpxor ymm3, ymm9, ymm3
    vpshufb ymm9, ymm14, ymm11
    vpxor ymm3, ymm9, ymm3
    vpshufb ymm9, ymm13, ymm10
    vpxor ymm4, ymm9, ymm4
    vpshufb ymm9, ymm14, ymm12
    vpxor ymm9, ymm9, ymm4
    vxorps ymm4, ymm3, ymmword ptr [r11 + rbp]
    vpxor ymm3, ymm9, ymmword ptr [r11 + rbp + 0x20]
    add r9, 0x20
    add r12, 0x60
    dec rdi
    jne label

// update, 4 rows
    prefetcht0 byte ptr [rsi + rdi + 0x100]
    vpbroadcastq ymm9, qword ptr [rip]
    vmovdqu ymm10, ymmword ptr [rsi + rdi]
    vmovdqu ymm13, ymmword ptr [rsi + rdi + 0x20]
    vpand ymm12, ymm10, ymm9
    vpsrlw ymm10, ymm10, 0x4
    vpand ymm11, ymm10, ymm9
    vpand ymm10, ymm13, ymm9
    vpsrlw ymm13, ymm13, 0x4
    vpand ymm9, ymm13, ymm9
    vpshufb ymm13, ymm0, ymm12
    vpshufb ymm14, ymm1, ymm11
    vpxor ymm13, ymm13, ymm14
    vpshufb ymm14, ymm0, ymm10
    vpshufb ymm15, ymm1, ymm9
    vpxor ymm14, ymm14, ymm15
    vxorps ymm14, ymm14, ymmword ptr [r8 + rdi + 0x20]
    vxorps ymm13, ymm13, ymmword ptr [r8 + rdi]
    vmovups ymmword ptr [r8 + rdi], ymm13
    vmovups ymmword ptr [r8 + rdi + 0x20], ymm14
    vpshufb ymm13, ymm2, ymm12
    vpshufb ymm14, ymm3, ymm11
    vpxor ymm13, ymm13, ymm14
    vpshufb ymm14, ymm2, ymm10
    vpshufb ymm15, ymm3, ymm9
    vpxor ymm14, ymm14, ymm15
    vxorps ymm14, ymm14, ymmword ptr [r9 + rdi + 0x20]
    vxorps ymm13, ymm13, ymmword ptr [r9 + rdi]
    vmovups ymmword ptr [r9 + rdi], ymm13
    vmovups ymmword ptr [r9 + rdi + 0x20], ymm14
    vpshufb ymm13, ymm4, ymm12
    vpshufb ymm14, ymm5, ymm11
    vpxor ymm13, ymm13, ymm14
    vpshufb ymm14, ymm4, ymm10
    vpshufb ymm15, ymm5, ymm9
    vpxor ymm14, ymm14, ymm15
    vpxor ymm14, ymm14, ymmword ptr [r10 + rdi + 0x20]
    vpxor ymm13, ymm13, ymmword ptr [r10 + rdi]
    vmovdqu ymmword ptr [r10 + rdi], ymm13
    vmovdqu ymmword ptr [r10 + rdi + 0x20], ymm14
    vpshufb ymm12, ymm6, ymm12
    vpshufb ymm11, ymm7, ymm11
    vpxor ymm11, ymm12, ymm11
    vpshufb ymm10, ymm6, ymm10
    vpshufb ymm9, ymm7, ymm9
    vpxor ymm9, ymm10, ymm9
    vpxor ymm9, ymm9, ymmword ptr [r11 + rdi + 0x20]
    vpxor ymm10, ymm11, ymmword ptr [r11 + rdi]
    vmovdqu ymmword ptr [r11 + rdi], ymm10
    vmovdqu ymmword ptr [r11 + rdi + 0x20], ymm9
    add rdi, 0x40
    cmp rdi, r15
    jbe label

// XOR
    mov r8, qword ptr [rcx]
    vxorps ymm4, ymm4, ymmword ptr [r8 + rax]
    vxorps ymm3, ymm3, ymmword ptr [r8 + rax + 0x20]
    vxorps ymm2, ymm2, ymmword ptr [r8 + rax + 0x40]
    vxorps ymm1, ymm1, ymmword ptr [r8 + rax + 0x60]
    mov r8, qword ptr [rcx + 0x8]
    vxorps ymm4, ymm4, ymmword ptr [r8 + rax]
    vxorps ymm3, ymm3, ymmword ptr [r8 + rax + 0x20]
    vxorps ymm2, ymm2, ymmword ptr [r8 + rax + 0x40]
    vxorps ymm1, ymm1, ymmword ptr [r8 + rax + 0x60]
    add rcx, 0x10
    dec rbx
    jne label
