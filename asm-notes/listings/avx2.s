// dense, 4 rows
    vmovups ymmword ptr [rsp - 0x28], ymm6
    mov rax, qword ptr [r13]
    vmovdqu ymm9, ymmword ptr [rax + r15]
    lea rdi, [rax + r15]
    vmovdqu ymm10, ymmword ptr [rax + r15 + 0x20]
    vbroadcasti128 ymm13, xmmword ptr [rbp]
    prefetcht0 byte ptr [r10 + rdi]
    vpsrlw ymm12, ymm9, 0x4
    vbroadcasti128 ymm14, xmmword ptr [rbp + 0x10]
    vmovdqa ymm6, ymm5
    vmovdqa ymm5, ymm4
    vmovdqa ymm4, ymm3
    vmovdqa ymm3, ymm2
    vpsrlw ymm2, ymm10, 0x4
    vpbroadcastb ymm15, byte ptr [rip]
    vpand ymm11, ymm9, ymm15
    vpand ymm9, ymm12, ymm15
    vpshufb ymm12, ymm13, ymm11
    vpxor ymm1, ymm12, ymm1
    vpshufb ymm0, ymm14, ymm9
    vpand ymm12, ymm10, ymm15
    vpxor ymm1, ymm1, ymm0
    vpand ymm10, ymm15, ymm2
    vpshufb ymm0, ymm13, ymm12
    vpxor ymm0, ymm3, ymm0
    vpshufb ymm2, ymm14, ymm10
    vpxor ymm0, ymm0, ymm2
    vmovups ymmword ptr [rsp - 0x48], ymm0
    vbroadcasti128 ymm0, xmmword ptr [rbp + 0x20]
    vbroadcasti128 ymm13, xmmword ptr [rbp + 0x30]
    vpshufb ymm14, ymm0, ymm11
    vpxor ymm3, ymm14, ymm4
    vpshufb ymm14, ymm13, ymm9
    vpxor ymm3, ymm14, ymm3
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm5, ymm0
    vpshufb ymm4, ymm13, ymm10
    vpxor ymm4, ymm0, ymm4
    vbroadcasti128 ymm0, xmmword ptr [rbp + 0x40]
    vbroadcasti128 ymm13, xmmword ptr [rbp + 0x50]
    vpshufb ymm14, ymm0, ymm11
    vpxor ymm5, ymm14, ymm6
    vpshufb ymm14, ymm13, ymm9
    vpxor ymm5, ymm14, ymm5
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm0, ymmword ptr [rsp - 0x28]
    vpshufb ymm6, ymm13, ymm10
    vpxor ymm6, ymm0, ymm6
    vbroadcasti128 ymm0, xmmword ptr [rbp + 0x60]
    vbroadcasti128 ymm13, xmmword ptr [rbp + 0x70]
    vpshufb ymm11, ymm0, ymm11
    vpxor ymm7, ymm11, ymm7
    vpshufb ymm9, ymm13, ymm9
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm8, ymm0
    vpshufb ymm8, ymm13, ymm10
    vpxor ymm8, ymm8, ymm0
    mov rax, qword ptr [r13 + 0x8]
    vmovdqu ymm0, ymmword ptr [rax + r15]
    lea rdi, [rax + r15]
    vmovdqu ymm10, ymmword ptr [rax + r15 + 0x20]
    vbroadcasti128 ymm13, xmmword ptr [rbp + 0x80]
    prefetcht0 byte ptr [r10 + rdi]
    vpsrlw ymm9, ymm0, 0x4
    vbroadcasti128 ymm14, xmmword ptr [rbp + 0x90]
    vpsrlw ymm2, ymm10, 0x4
    vpand ymm11, ymm15, ymm0
    vpand ymm9, ymm9, ymm15
    vpshufb ymm0, ymm13, ymm11
    vpxor ymm0, ymm1, ymm0
    vpshufb ymm1, ymm14, ymm9
    vpand ymm12, ymm10, ymm15
    vpxor ymm1, ymm0, ymm1
    vpand ymm10, ymm15, ymm2
    vpshufb ymm0, ymm13, ymm12
    vpxor ymm0, ymm0, ymmword ptr [rsp - 0x48]
    vpshufb ymm2, ymm14, ymm10
    vpxor ymm2, ymm0, ymm2
    vbroadcasti128 ymm0, xmmword ptr [rbp + 0xa0]
    vbroadcasti128 ymm13, xmmword ptr [rbp + 0xb0]
    vpshufb ymm14, ymm0, ymm11
    vpxor ymm3, ymm14, ymm3
    vpshufb ymm14, ymm13, ymm9
    vpxor ymm3, ymm14, ymm3
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm4, ymm0
    vpshufb ymm4, ymm13, ymm10
    vpxor ymm4, ymm0, ymm4
    vbroadcasti128 ymm0, xmmword ptr [rbp + 0xc0]
    vbroadcasti128 ymm13, xmmword ptr [rbp + 0xd0]
    vpshufb ymm14, ymm0, ymm11
    vpxor ymm5, ymm14, ymm5
    vpshufb ymm14, ymm13, ymm9
    vpxor ymm5, ymm14, ymm5
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm6, ymm0
    vpshufb ymm6, ymm13, ymm10
    vpxor ymm6, ymm0, ymm6
    vbroadcasti128 ymm0, xmmword ptr [rbp + 0xe0]
    vbroadcasti128 ymm13, xmmword ptr [rbp + 0xf0]
    vpshufb ymm11, ymm0, ymm11
    vpxor ymm7, ymm11, ymm7
    vpshufb ymm9, ymm13, ymm9
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm0, ymm0, ymm12
    vpxor ymm0, ymm8, ymm0
    vpshufb ymm8, ymm13, ymm10
    vpxor ymm8, ymm8, ymm0
    add rbp, 0x100
    add r13, 0x10
    cmp r13, r12
    jb label

// dense, 1 row
    vbroadcasti128 ymm9, xmmword ptr [r12 + 0x30]
    vbroadcasti128 ymm10, xmmword ptr [r12 + 0x20]
    vmovdqu ymm11, ymmword ptr [rbp + r11]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm1, ymm11, ymm1
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm1, ymm11, ymm1
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0x20]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm2, ymm11, ymm2
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm2, ymm11, ymm2
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0x40]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm3, ymm11, ymm3
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm3, ymm11, ymm3
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0x60]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm5, ymm11, ymm5
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm5, ymm11, ymm5
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0x80]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm4, ymm11, ymm4
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm4, ymm11, ymm4
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0xa0]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm6, ymm11, ymm6
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm6, ymm11, ymm6
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0xc0]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm8, ymm8, ymm11
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm8, ymm8, ymm11
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0xe0]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm10, ymm10, ymm11
    vpxor ymm7, ymm10, ymm7
    vpand ymm10, ymm12, ymm0
    vpshufb ymm9, ymm9, ymm10
    vpxor ymm7, ymm9, ymm7
    add r12, 0x40
    add r13, 0x10
    cmp r13, rbx
    jae label
    mov rbp, qword ptr [r13]
    test r9b, r9b
    je label
    vbroadcasti128 ymm9, xmmword ptr [r12 + 0x10]
    vbroadcasti128 ymm10, xmmword ptr [r12]
    vmovdqu ymm11, ymmword ptr [rbp + r11]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm1, ymm11, ymm1
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm1, ymm11, ymm1
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0x20]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm2, ymm11, ymm2
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm2, ymm11, ymm2
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0x40]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm3, ymm11, ymm3
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm3, ymm11, ymm3
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0x60]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm5, ymm11, ymm5
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm5, ymm11, ymm5
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0x80]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm4, ymm11, ymm4
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm4, ymm11, ymm4
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0xa0]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm6, ymm11, ymm6
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm6, ymm11, ymm6
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0xc0]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm11, ymm10, ymm11
    vpxor ymm8, ymm8, ymm11
    vpand ymm11, ymm12, ymm0
    vpshufb ymm11, ymm9, ymm11
    vpxor ymm8, ymm8, ymm11
    vmovdqu ymm11, ymmword ptr [rbp + r11 + 0xe0]
    vpsrlw ymm12, ymm11, 0x4
    vpand ymm11, ymm11, ymm0
    vpshufb ymm10, ymm10, ymm11
    vpxor ymm7, ymm10, ymm7
    vpand ymm10, ymm12, ymm0
    vpshufb ymm9, ymm9, ymm10
    vpxor ymm7, ymm9, ymm7
    mov rbp, qword ptr [r13 + 0x8]
    test r9b, r9b
    je label

// dyadic block
    mov rsi, qword ptr [r14]
    lea rdi, [rsi + r15]
    mov rdx, qword ptr [r14 + 0x8]
    lea r9, [rdx + r15]
    mov rbp, qword ptr [r14 + 0x10]
    prefetcht0 byte ptr [r10 + rdi]
    lea rdi, [rbp + r15]
    mov r11, qword ptr [r14 + 0x18]
    lea rbx, [r11 + r15]
    prefetcht0 byte ptr [r10 + r9]
    vmovdqu ymm9, ymmword ptr [rdx + r15]
    vpxor ymm9, ymm9, ymmword ptr [rsi + r15]
    prefetcht0 byte ptr [r10 + rdi]
    vpxor ymm9, ymm9, ymmword ptr [rbp + r15]
    vpxor ymm9, ymm9, ymmword ptr [r11 + r15]
    vmovdqu ymm10, ymmword ptr [rdx + r15 + 0x20]
    vpxor ymm10, ymm10, ymmword ptr [rsi + r15 + 0x20]
    prefetcht0 byte ptr [r10 + rbx]
    vpxor ymm10, ymm10, ymmword ptr [rbp + r15 + 0x20]
    vpxor ymm11, ymm10, ymmword ptr [r11 + r15 + 0x20]
    vpsrlw ymm12, ymm9, 0x4
    vbroadcasti128 ymm13, xmmword ptr [rax]
    vpsrlw ymm14, ymm11, 0x4
    vbroadcasti128 ymm15, xmmword ptr [rax + 0x10]
    vpand ymm10, ymm9, ymm0
    vpand ymm9, ymm12, ymm0
    vpshufb ymm12, ymm13, ymm10
    vpxor ymm1, ymm12, ymm1
    vpshufb ymm12, ymm15, ymm9
    vpxor ymm1, ymm12, ymm1
    vpand ymm12, ymm11, ymm0
    vpand ymm11, ymm14, ymm0
    vpshufb ymm13, ymm13, ymm12
    vpxor ymm2, ymm13, ymm2
    vpshufb ymm13, ymm15, ymm11
    vpxor ymm2, ymm13, ymm2
    vbroadcasti128 ymm13, xmmword ptr [rax + 0x20]
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x30]
    vpshufb ymm15, ymm13, ymm10
    vpxor ymm4, ymm15, ymm4
    vpshufb ymm15, ymm14, ymm9
    vpxor ymm4, ymm15, ymm4
    vpshufb ymm13, ymm13, ymm12
    vpxor ymm6, ymm13, ymm6
    vpshufb ymm13, ymm14, ymm11
    vpxor ymm6, ymm13, ymm6
    vbroadcasti128 ymm13, xmmword ptr [rax + 0x40]
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x50]
    vpshufb ymm15, ymm13, ymm10
    vpxor ymm3, ymm15, ymm3
    vpshufb ymm15, ymm14, ymm9
    vpxor ymm3, ymm15, ymm3
    vpshufb ymm13, ymm13, ymm12
    vpxor ymm5, ymm13, ymm5
    vpshufb ymm13, ymm14, ymm11
    vpxor ymm5, ymm13, ymm5
    vbroadcasti128 ymm13, xmmword ptr [rax + 0x60]
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x70]
    vpshufb ymm10, ymm13, ymm10
    vpxor ymm7, ymm10, ymm7
    vpshufb ymm9, ymm14, ymm9
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm9, ymm13, ymm12
    vpxor ymm8, ymm8, ymm9
    vpshufb ymm9, ymm14, ymm11
    vpxor ymm8, ymm8, ymm9
    vmovdqu ymm9, ymmword ptr [r11 + r15]
    vpxor ymm9, ymm9, ymmword ptr [rdx + r15]
    vmovdqu ymm10, ymmword ptr [r11 + r15 + 0x20]
    vpsrlw ymm11, ymm9, 0x4
    vpxor ymm10, ymm10, ymmword ptr [rdx + r15 + 0x20]
    vpsrlw ymm12, ymm10, 0x4
    vpand ymm13, ymm9, ymm0
    vbroadcasti128 ymm14, xmmword ptr [rax]
    vpand ymm11, ymm11, ymm0
    vpand ymm10, ymm10, ymm0
    vbroadcasti128 ymm15, xmmword ptr [rax + 0x10]
    vpand ymm9, ymm12, ymm0
    vpshufb ymm12, ymm14, ymm13
    vpxor ymm4, ymm12, ymm4
    vpshufb ymm12, ymm15, ymm11
    vpxor ymm4, ymm12, ymm4
    vpshufb ymm12, ymm14, ymm10
    vpxor ymm6, ymm12, ymm6
    vpshufb ymm12, ymm15, ymm9
    vpxor ymm6, ymm12, ymm6
    vbroadcasti128 ymm12, xmmword ptr [rax + 0x40]
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x50]
    vpshufb ymm13, ymm12, ymm13
    vpxor ymm7, ymm13, ymm7
    vpshufb ymm11, ymm14, ymm11
    vpxor ymm7, ymm11, ymm7
    vpshufb ymm10, ymm12, ymm10
    vpxor ymm8, ymm8, ymm10
    vpshufb ymm9, ymm14, ymm9
    vpxor ymm8, ymm8, ymm9
    vmovdqu ymm9, ymmword ptr [r11 + r15]
    vmovdqu ymm10, ymmword ptr [r11 + r15 + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [rbp + r15]
    vpxor ymm10, ymm10, ymmword ptr [rbp + r15 + 0x20]
    vpsrlw ymm11, ymm9, 0x4
    vbroadcasti128 ymm12, xmmword ptr [rax]
    vpsrlw ymm13, ymm10, 0x4
    vpand ymm9, ymm9, ymm0
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x10]
    vpand ymm11, ymm11, ymm0
    vpand ymm10, ymm10, ymm0
    vpshufb ymm15, ymm12, ymm9
    vpxor ymm3, ymm15, ymm3
    vpand ymm13, ymm13, ymm0
    vpshufb ymm15, ymm14, ymm11
    vpxor ymm3, ymm15, ymm3
    vpshufb ymm12, ymm12, ymm10
    vpxor ymm5, ymm12, ymm5
    vpshufb ymm12, ymm14, ymm13
    vpxor ymm5, ymm12, ymm5
    vbroadcasti128 ymm12, xmmword ptr [rax + 0x20]
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x30]
    vpshufb ymm9, ymm12, ymm9
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm9, ymm14, ymm11
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm9, ymm12, ymm10
    vpxor ymm8, ymm8, ymm9
    vpshufb ymm9, ymm14, ymm13
    vpxor ymm8, ymm8, ymm9
    vmovdqu ymm9, ymmword ptr [r11 + r15]
    vmovdqu ymm10, ymmword ptr [r11 + r15 + 0x20]
    vpsrlw ymm11, ymm9, 0x4
    vpsrlw ymm12, ymm10, 0x4
    vpand ymm9, ymm9, ymm0
    vbroadcasti128 ymm13, xmmword ptr [rax]
    vpand ymm11, ymm11, ymm0
    vpand ymm10, ymm10, ymm0
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x10]
    vpand ymm12, ymm12, ymm0
    vpshufb ymm9, ymm13, ymm9
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm9, ymm14, ymm11
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm9, ymm13, ymm10
    vpxor ymm8, ymm8, ymm9
    vpshufb ymm9, ymm14, ymm12
    vpxor ymm8, ymm8, ymm9
    add r14, 0x20
    sub rax, -0x80
    cmp r14, r8
    jb label

// dyadic block, a = 1
    mov r9, qword ptr [r14]
    lea r11, [r9 + r15]
    mov rdx, qword ptr [r14 + 0x8]
    lea rsi, [rdx + r15]
    mov rbp, qword ptr [r14 + 0x10]
    prefetcht0 byte ptr [r10 + r11]
    lea rdi, [rbp + r15]
    mov r11, qword ptr [r14 + 0x18]
    vmovdqu ymm9, ymmword ptr [rdx + r15]
    prefetcht0 byte ptr [r10 + rsi]
    vmovdqu ymm10, ymmword ptr [rdx + r15 + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [r9 + r15]
    prefetcht0 byte ptr [r10 + rdi]
    vpxor ymm10, ymm10, ymmword ptr [r9 + r15 + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [rbp + r15]
    vpxor ymm10, ymm10, ymmword ptr [rbp + r15 + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [r11 + r15]
    lea rsi, [r11 + r15]
    vpxor ymm10, ymm10, ymmword ptr [r11 + r15 + 0x20]
    prefetcht0 byte ptr [r10 + rsi]
    vpsrlw ymm13, ymm10, 0x4
    vpxor ymm1, ymm9, ymm1
    vpxor ymm2, ymm10, ymm2
    vbroadcasti128 ymm14, xmmword ptr [rax]
    vpsrlw ymm11, ymm9, 0x4
    vpand ymm12, ymm9, ymm0
    vbroadcasti128 ymm15, xmmword ptr [rax + 0x10]
    vpand ymm11, ymm11, ymm0
    vpand ymm10, ymm10, ymm0
    vpshufb ymm9, ymm14, ymm12
    vpxor ymm4, ymm9, ymm4
    vpand ymm9, ymm13, ymm0
    vpshufb ymm13, ymm15, ymm11
    vpxor ymm4, ymm13, ymm4
    vpshufb ymm13, ymm14, ymm10
    vpxor ymm6, ymm13, ymm6
    vpshufb ymm13, ymm15, ymm9
    vpxor ymm6, ymm13, ymm6
    vbroadcasti128 ymm13, xmmword ptr [rax + 0x20]
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x30]
    vpshufb ymm15, ymm13, ymm12
    vpxor ymm3, ymm15, ymm3
    vpshufb ymm15, ymm14, ymm11
    vpxor ymm3, ymm15, ymm3
    vpshufb ymm13, ymm13, ymm10
    vpxor ymm5, ymm13, ymm5
    vpshufb ymm13, ymm14, ymm9
    vpxor ymm5, ymm13, ymm5
    vbroadcasti128 ymm13, xmmword ptr [rax + 0x40]
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x50]
    vpshufb ymm12, ymm13, ymm12
    vpxor ymm7, ymm12, ymm7
    vpshufb ymm11, ymm14, ymm11
    vpxor ymm7, ymm11, ymm7
    vpshufb ymm10, ymm13, ymm10
    vpxor ymm8, ymm8, ymm10
    vpshufb ymm9, ymm14, ymm9
    vpxor ymm8, ymm8, ymm9
    vmovdqu ymm9, ymmword ptr [r11 + r15]
    vmovdqu ymm10, ymmword ptr [r11 + r15 + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [rdx + r15]
    vpsrlw ymm11, ymm9, 0x4
    vpxor ymm10, ymm10, ymmword ptr [rdx + r15 + 0x20]
    vpsrlw ymm12, ymm10, 0x4
    vpand ymm13, ymm9, ymm0
    vpxor ymm4, ymm9, ymm4
    vpxor ymm6, ymm10, ymm6
    vbroadcasti128 ymm9, xmmword ptr [rax + 0x20]
    vpand ymm11, ymm11, ymm0
    vpand ymm10, ymm10, ymm0
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x30]
    vpand ymm12, ymm12, ymm0
    vpshufb ymm13, ymm9, ymm13
    vpxor ymm7, ymm13, ymm7
    vpshufb ymm11, ymm14, ymm11
    vpxor ymm7, ymm11, ymm7
    vpshufb ymm9, ymm9, ymm10
    vpxor ymm8, ymm8, ymm9
    vpshufb ymm9, ymm14, ymm12
    vpxor ymm8, ymm8, ymm9
    vmovdqu ymm9, ymmword ptr [r11 + r15]
    vpxor ymm9, ymm9, ymmword ptr [rbp + r15]
    vmovdqu ymm10, ymmword ptr [r11 + r15 + 0x20]
    vpxor ymm10, ymm10, ymmword ptr [rbp + r15 + 0x20]
    vpsrlw ymm11, ymm9, 0x4
    vpsrlw ymm12, ymm10, 0x4
    vpxor ymm3, ymm9, ymm3
    vpxor ymm5, ymm10, ymm5
    vbroadcasti128 ymm13, xmmword ptr [rax]
    vpand ymm9, ymm9, ymm0
    vpand ymm10, ymm10, ymm0
    vbroadcasti128 ymm14, xmmword ptr [rax + 0x10]
    vpand ymm11, ymm11, ymm0
    vpand ymm12, ymm12, ymm0
    vpshufb ymm9, ymm13, ymm9
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm9, ymm14, ymm11
    vpxor ymm7, ymm9, ymm7
    vpshufb ymm9, ymm13, ymm10
    vpxor ymm8, ymm8, ymm9
    vpshufb ymm9, ymm14, ymm12
    vpxor ymm8, ymm8, ymm9
    vxorps ymm7, ymm7, ymmword ptr [r11 + r15]
    vxorps ymm8, ymm8, ymmword ptr [r11 + r15 + 0x20]
    add r14, 0x20
    add rax, 0x60
    cmp r14, rbx
    jb label

// update, 4 rows
    vpbroadcastq ymm8, qword ptr [rip]
    prefetcht0 byte ptr [r10 + r14]
    vmovdqu ymm9, ymmword ptr [rsi + r14]
    vmovdqu ymm12, ymmword ptr [rsi + r14 + 0x20]
    vpand ymm11, ymm9, ymm8
    vpsrlw ymm9, ymm9, 0x4
    vpand ymm10, ymm9, ymm8
    vpand ymm9, ymm12, ymm8
    vpsrlw ymm12, ymm12, 0x4
    vpand ymm8, ymm12, ymm8
    vpshufb ymm12, ymm4, ymm11
    vpshufb ymm13, ymm1, ymm10
    vpxor ymm12, ymm12, ymm13
    vpshufb ymm13, ymm4, ymm9
    vpshufb ymm14, ymm1, ymm8
    vpxor ymm13, ymm13, ymm14
    test rax, rax
    je label
    vxorps ymm13, ymm13, ymmword ptr [rdi + r14 + 0x20]
    vxorps ymm12, ymm12, ymmword ptr [rdi + r14]
    vmovups ymmword ptr [rdi + r14], ymm12
    vmovups ymmword ptr [rdi + r14 + 0x20], ymm13
    vpshufb ymm12, ymm2, ymm11
    vpshufb ymm13, ymm3, ymm10
    vpxor ymm12, ymm12, ymm13
    vpshufb ymm13, ymm2, ymm9
    vpshufb ymm14, ymm3, ymm8
    vpxor ymm13, ymm13, ymm14
    test rax, rax
    je label
    vxorps ymm13, ymm13, ymmword ptr [r9 + r14 + 0x20]
    vxorps ymm12, ymm12, ymmword ptr [r9 + r14]
    vmovups ymmword ptr [r9 + r14], ymm12
    vmovups ymmword ptr [r9 + r14 + 0x20], ymm13
    vpshufb ymm12, ymm15, ymm11
    vpshufb ymm13, ymm5, ymm10
    vpxor ymm12, ymm12, ymm13
    vpshufb ymm13, ymm15, ymm9
    vpshufb ymm14, ymm5, ymm8
    vpxor ymm13, ymm13, ymm14
    test rax, rax
    je label
    vpxor ymm13, ymm13, ymmword ptr [r11 + r14 + 0x20]
    vpxor ymm12, ymm12, ymmword ptr [r11 + r14]
    vmovdqu ymmword ptr [r11 + r14], ymm12
    vmovdqu ymmword ptr [r11 + r14 + 0x20], ymm13
    vpshufb ymm11, ymm6, ymm11
    vpshufb ymm10, ymm0, ymm10
    vpxor ymm10, ymm11, ymm10
    vpshufb ymm9, ymm6, ymm9
    vpshufb ymm8, ymm0, ymm8
    vpxor ymm8, ymm9, ymm8
    test rax, rax
    je label
    vpxor ymm8, ymm8, ymmword ptr [rdx + r14 + 0x20]
    vpxor ymm9, ymm10, ymmword ptr [rdx + r14]
    vmovdqu ymmword ptr [rdx + r14], ymm9
    vmovdqu ymmword ptr [rdx + r14 + 0x20], ymm8
    add r14, 0x40
    mov r15, r14
    sub r15, rbx
    ja label
    jmp label

// XOR
    vxorps ymm1, ymm1, ymmword ptr [r15 + r14]
    vxorps ymm2, ymm2, ymmword ptr [r15 + r14 + 0x20]
    vxorps ymm3, ymm3, ymmword ptr [r15 + r14 + 0x40]
    vxorps ymm4, ymm4, ymmword ptr [r15 + r14 + 0x60]
    vxorps ymm5, ymm5, ymmword ptr [r15 + r14 + 0x80]
    vxorps ymm6, ymm6, ymmword ptr [r15 + r14 + 0xa0]
    vxorps ymm7, ymm7, ymmword ptr [r15 + r14 + 0xc0]
    vxorps ymm8, ymm8, ymmword ptr [r15 + r14 + 0xe0]
    add rbp, 0x8
    cmp rbp, rdi
    jae label
    mov r15, qword ptr [rbp]
    test r9b, r9b
    je label
