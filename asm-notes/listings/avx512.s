// dense, 4 rows
    mov r11, qword ptr [r8]
    prefetcht0 byte ptr [r11 + rax + 0x100]
    prefetcht0 byte ptr [r11 + rax + 0x140]
    vmovdqu64 zmm10, zmmword ptr [r11 + rax]
    vmovdqu64 zmm11, zmmword ptr [r11 + rax + 0x40]
    vpandq zmm12, zmm10, zmm0
    vpsrlw zmm10, zmm10, 0x4
    vpandq zmm10, zmm10, zmm0
    vpandq zmm13, zmm11, zmm0
    vpsrlw zmm11, zmm11, 0x4
    vpandq zmm11, zmm11, zmm0
    vbroadcasti32x4 zmm14, xmmword ptr [rcx - 0xf0]
    vbroadcasti32x4 zmm15, xmmword ptr [rcx - 0xe0]
    vpshufb zmm16, zmm14, zmm12
    vpshufb zmm17, zmm15, zmm10
    vpternlogd zmm17, zmm9, zmm16, 0x96
    vpshufb zmm9, zmm14, zmm13
    vpshufb zmm14, zmm15, zmm11
    vpternlogd zmm14, zmm6, zmm9, 0x96
    vbroadcasti32x4 zmm6, xmmword ptr [rcx - 0xd0]
    vbroadcasti32x4 zmm9, xmmword ptr [rcx - 0xc0]
    vpshufb zmm15, zmm6, zmm12
    vpshufb zmm16, zmm9, zmm10
    vpternlogd zmm16, zmm8, zmm15, 0x96
    vpshufb zmm6, zmm6, zmm13
    vpshufb zmm15, zmm9, zmm11
    vpternlogd zmm15, zmm4, zmm6, 0x96
    vbroadcasti32x4 zmm4, xmmword ptr [rcx - 0xb0]
    vbroadcasti32x4 zmm6, xmmword ptr [rcx - 0xa0]
    vpshufb zmm8, zmm4, zmm12
    vpshufb zmm18, zmm6, zmm10
    vpternlogd zmm18, zmm7, zmm8, 0x96
    vpshufb zmm4, zmm4, zmm13
    vpshufb zmm19, zmm6, zmm11
    vpternlogd zmm19, zmm3, zmm4, 0x96
    vbroadcasti32x4 zmm3, xmmword ptr [rcx - 0x90]
    vbroadcasti32x4 zmm4, xmmword ptr [rcx - 0x80]
    vpshufb zmm6, zmm3, zmm12
    vpshufb zmm10, zmm4, zmm10
    vpternlogd zmm10, zmm5, zmm6, 0x96
    vpshufb zmm3, zmm3, zmm13
    vpshufb zmm11, zmm4, zmm11
    vpternlogd zmm11, zmm2, zmm3, 0x96
    mov r11, qword ptr [r8 + 0x8]
    prefetcht0 byte ptr [r11 + rax + 0x100]
    prefetcht0 byte ptr [r11 + rax + 0x140]
    vmovdqu64 zmm2, zmmword ptr [r11 + rax]
    vmovdqu64 zmm3, zmmword ptr [r11 + rax + 0x40]
    vpandq zmm5, zmm2, zmm0
    vpsrlw zmm2, zmm2, 0x4
    vpandq zmm2, zmm2, zmm0
    vpandq zmm12, zmm3, zmm0
    vpsrlw zmm3, zmm3, 0x4
    vbroadcasti32x4 zmm4, xmmword ptr [rcx - 0x70]
    vbroadcasti32x4 zmm6, xmmword ptr [rcx - 0x60]
    vpandq zmm13, zmm3, zmm0
    vpshufb zmm3, zmm4, zmm5
    vpshufb zmm9, zmm6, zmm2
    vpternlogd zmm9, zmm17, zmm3, 0x96
    vpshufb zmm3, zmm4, zmm12
    vpshufb zmm6, zmm6, zmm13
    vbroadcasti32x4 zmm4, xmmword ptr [rcx - 0x50]
    vpternlogd zmm6, zmm14, zmm3, 0x96
    vbroadcasti32x4 zmm3, xmmword ptr [rcx - 0x40]
    vpshufb zmm7, zmm4, zmm5
    vpshufb zmm8, zmm3, zmm2
    vpternlogd zmm8, zmm16, zmm7, 0x96
    vpshufb zmm7, zmm4, zmm12
    vpshufb zmm4, zmm3, zmm13
    vbroadcasti32x4 zmm3, xmmword ptr [rcx - 0x30]
    vbroadcasti32x4 zmm14, xmmword ptr [rcx - 0x20]
    vpternlogd zmm4, zmm15, zmm7, 0x96
    vpshufb zmm15, zmm3, zmm5
    vpshufb zmm7, zmm14, zmm2
    vpternlogd zmm7, zmm18, zmm15, 0x96
    vpshufb zmm15, zmm3, zmm12
    vpshufb zmm3, zmm14, zmm13
    vbroadcasti32x4 zmm14, xmmword ptr [rcx - 0x10]
    vpternlogd zmm3, zmm19, zmm15, 0x96
    vbroadcasti32x4 zmm15, xmmword ptr [rcx]
    vpshufb zmm16, zmm14, zmm5
    vpshufb zmm5, zmm15, zmm2
    vpternlogd zmm5, zmm10, zmm16, 0x96
    vpshufb zmm10, zmm14, zmm12
    vpshufb zmm2, zmm15, zmm13
    vpternlogd zmm2, zmm11, zmm10, 0x96
    add r8, 0x10
    add rcx, 0x100
    dec r9
    jne label

// dense, 1 row
    vbroadcasti32x4 zmm5, xmmword ptr [r8 + 4*r13]
    vbroadcasti32x4 zmm6, xmmword ptr [r8 + 4*r13 + 0x10]
    mov r14, qword ptr [rcx + r13]
    mov r15, qword ptr [rcx + r13 + 0x8]
    vmovdqu64 zmm7, zmmword ptr [r14 + rax]
    vmovdqu64 zmm8, zmmword ptr [r14 + rax + 0x40]
    vmovdqu64 zmm9, zmmword ptr [r14 + rax + 0x80]
    vmovdqu64 zmm10, zmmword ptr [r14 + rax + 0xc0]
    vpsrlw zmm11, zmm7, 0x4
    vpandq zmm7, zmm7, zmm0
    vpshufb zmm7, zmm5, zmm7
    vpandq zmm11, zmm11, zmm0
    vpshufb zmm11, zmm6, zmm11
    vpternlogd zmm11, zmm1, zmm7, 0x96
    vpsrlw zmm1, zmm8, 0x4
    vpandq zmm7, zmm8, zmm0
    vpshufb zmm7, zmm5, zmm7
    vpandq zmm1, zmm1, zmm0
    vpshufb zmm8, zmm6, zmm1
    vpternlogd zmm8, zmm4, zmm7, 0x96
    vpsrlw zmm1, zmm9, 0x4
    vpandq zmm4, zmm9, zmm0
    vpshufb zmm4, zmm5, zmm4
    vpandq zmm1, zmm1, zmm0
    vpshufb zmm7, zmm6, zmm1
    vpternlogd zmm7, zmm2, zmm4, 0x96
    vpsrlw zmm1, zmm10, 0x4
    vpandq zmm2, zmm10, zmm0
    vpshufb zmm2, zmm5, zmm2
    vpandq zmm1, zmm1, zmm0
    vpshufb zmm5, zmm6, zmm1
    vpternlogd zmm5, zmm3, zmm2, 0x96
    vbroadcasti32x4 zmm3, xmmword ptr [r8 + 4*r13 + 0x20]
    vbroadcasti32x4 zmm6, xmmword ptr [r8 + 4*r13 + 0x30]
    vmovdqu64 zmm1, zmmword ptr [r15 + rax]
    vmovdqu64 zmm2, zmmword ptr [r15 + rax + 0x40]
    vmovdqu64 zmm9, zmmword ptr [r15 + rax + 0x80]
    vmovdqu64 zmm10, zmmword ptr [r15 + rax + 0xc0]
    vpsrlw zmm4, zmm1, 0x4
    vpandq zmm1, zmm1, zmm0
    vpshufb zmm12, zmm3, zmm1
    vpandq zmm1, zmm4, zmm0
    vpshufb zmm1, zmm6, zmm1
    vpternlogd zmm1, zmm11, zmm12, 0x96
    vpsrlw zmm4, zmm2, 0x4
    vpandq zmm2, zmm2, zmm0
    vpshufb zmm2, zmm3, zmm2
    vpandq zmm4, zmm4, zmm0
    vpshufb zmm4, zmm6, zmm4
    vpternlogd zmm4, zmm8, zmm2, 0x96
    vpsrlw zmm2, zmm9, 0x4
    vpandq zmm8, zmm9, zmm0
    vpshufb zmm8, zmm3, zmm8
    vpandq zmm2, zmm2, zmm0
    vpshufb zmm2, zmm6, zmm2
    vpternlogd zmm2, zmm7, zmm8, 0x96
    vpsrlw zmm7, zmm10, 0x4
    vpandq zmm8, zmm10, zmm0
    vpshufb zmm8, zmm3, zmm8
    vpandq zmm3, zmm7, zmm0
    vpshufb zmm3, zmm6, zmm3
    vpternlogd zmm3, zmm5, zmm8, 0x96
    add r13, 0x10
    dec r12
    jne label

// dyadic block
    mov rdi, qword ptr [rsi + r9]
    prefetcht0 byte ptr [rdi + r15 + 0x100]
    prefetcht0 byte ptr [rdi + r15 + 0x140]
    mov rdx, qword ptr [rsi + r9 + 0x8]
    prefetcht0 byte ptr [rdx + r15 + 0x100]
    prefetcht0 byte ptr [rdx + r15 + 0x140]
    mov r14, qword ptr [rsi + r9 + 0x10]
    prefetcht0 byte ptr [r14 + r15 + 0x100]
    prefetcht0 byte ptr [r14 + r15 + 0x140]
    mov r12, qword ptr [rsi + r9 + 0x18]
    prefetcht0 byte ptr [r12 + r15 + 0x100]
    prefetcht0 byte ptr [r12 + r15 + 0x140]
    vmovdqu64 zmm19, zmmword ptr [rdx + r15]
    vmovdqu64 zmm16, zmmword ptr [rdx + r15 + 0x40]
    vpxorq zmm12, zmm19, zmmword ptr [rdi + r15]
    vmovdqu64 zmm20, zmmword ptr [r14 + r15]
    vmovdqu64 zmm13, zmmword ptr [r14 + r15 + 0x40]
    vmovdqu64 zmm21, zmmword ptr [r12 + r15]
    vmovdqu64 zmm10, zmmword ptr [r12 + r15 + 0x40]
    vpternlogq zmm12, zmm20, zmm21, 0x96
    vpsrlw zmm14, zmm12, 0x4
    vbroadcasti32x4 zmm11, xmmword ptr [r11 + 4*r9]
    vpandq zmm22, zmm12, zmm1
    vpshufb zmm15, zmm11, zmm22
    vbroadcasti32x4 zmm12, xmmword ptr [r11 + 4*r9 + 0x10]
    vpandq zmm23, zmm14, zmm1
    vpshufb zmm17, zmm12, zmm23
    vbroadcasti32x4 zmm14, xmmword ptr [r11 + 4*r9 + 0x20]
    vpternlogd zmm2, zmm17, zmm15, 0x96
    vpshufb zmm17, zmm14, zmm22
    vbroadcasti32x4 zmm15, xmmword ptr [r11 + 4*r9 + 0x30]
    vpshufb zmm24, zmm15, zmm23
    vpternlogd zmm24, zmm6, zmm17, 0x96
    vbroadcasti32x4 zmm17, xmmword ptr [r11 + 4*r9 + 0x40]
    vpshufb zmm6, zmm17, zmm22
    vbroadcasti32x4 zmm18, xmmword ptr [r11 + 4*r9 + 0x50]
    vpshufb zmm25, zmm18, zmm23
    vpternlogd zmm25, zmm7, zmm6, 0x96
    vbroadcasti32x4 zmm26, xmmword ptr [r11 + 4*r9 + 0x60]
    vpshufb zmm6, zmm26, zmm22
    vbroadcasti32x4 zmm22, xmmword ptr [r11 + 4*r9 + 0x70]
    vpshufb zmm7, zmm22, zmm23
    vpternlogd zmm7, zmm4, zmm6, 0x96
    vpxorq zmm4, zmm21, zmm19
    vpsrlw zmm6, zmm4, 0x4
    vpandq zmm4, zmm4, zmm1
    vpshufb zmm19, zmm11, zmm4
    vpandq zmm23, zmm6, zmm1
    vpshufb zmm6, zmm12, zmm23
    vpternlogd zmm6, zmm24, zmm19, 0x96
    vpshufb zmm4, zmm17, zmm4
    vpshufb zmm19, zmm18, zmm23
    vpternlogd zmm19, zmm7, zmm4, 0x96
    vpxorq zmm4, zmm21, zmm20
    vpsrlw zmm7, zmm4, 0x4
    vpandq zmm4, zmm4, zmm1
    vpshufb zmm20, zmm11, zmm4
    vpandq zmm23, zmm7, zmm1
    vpshufb zmm7, zmm12, zmm23
    vpternlogd zmm7, zmm25, zmm20, 0x96
    vpshufb zmm4, zmm14, zmm4
    vpshufb zmm20, zmm15, zmm23
    vpternlogd zmm20, zmm19, zmm4, 0x96
    vpsrlw zmm4, zmm21, 0x4
    vpandq zmm19, zmm21, zmm1
    vpshufb zmm19, zmm11, zmm19
    vpandq zmm4, zmm4, zmm1
    vpshufb zmm4, zmm12, zmm4
    vpternlogd zmm4, zmm20, zmm19, 0x96
    vpxorq zmm19, zmm16, zmmword ptr [rdi + r15 + 0x40]
    vpternlogq zmm19, zmm13, zmm10, 0x96
    vpsrlw zmm20, zmm19, 0x4
    vpandq zmm19, zmm19, zmm1
    vpshufb zmm21, zmm11, zmm19
    vpandq zmm20, zmm20, zmm1
    vpshufb zmm23, zmm12, zmm20
    vpternlogd zmm3, zmm23, zmm21, 0x96
    vpshufb zmm21, zmm14, zmm19
    vpshufb zmm23, zmm15, zmm20
    vpternlogd zmm23, zmm8, zmm21, 0x96
    vpshufb zmm8, zmm17, zmm19
    vpshufb zmm21, zmm18, zmm20
    vpternlogd zmm21, zmm9, zmm8, 0x96
    vpshufb zmm8, zmm26, zmm19
    vpshufb zmm9, zmm22, zmm20
    vpternlogd zmm9, zmm5, zmm8, 0x96
    vpxorq zmm5, zmm10, zmm16
    vpsrlw zmm8, zmm5, 0x4
    vpandq zmm5, zmm5, zmm1
    vpshufb zmm16, zmm11, zmm5
    vpandq zmm19, zmm8, zmm1
    vpshufb zmm8, zmm12, zmm19
    vpternlogd zmm8, zmm23, zmm16, 0x96
    vpshufb zmm5, zmm17, zmm5
    vpshufb zmm16, zmm18, zmm19
    vpternlogd zmm16, zmm9, zmm5, 0x96
    vpxorq zmm5, zmm10, zmm13
    vpsrlw zmm9, zmm5, 0x4
    vpandq zmm5, zmm5, zmm1
    vpshufb zmm13, zmm11, zmm5
    vpandq zmm17, zmm9, zmm1
    vpshufb zmm9, zmm12, zmm17
    vpternlogd zmm9, zmm21, zmm13, 0x96
    vpshufb zmm5, zmm14, zmm5
    vpshufb zmm13, zmm15, zmm17
    vpternlogd zmm13, zmm16, zmm5, 0x96
    vpsrlw zmm5, zmm10, 0x4
    vpandq zmm10, zmm10, zmm1
    vpshufb zmm10, zmm11, zmm10
    vpandq zmm5, zmm5, zmm1
    vpshufb zmm5, zmm12, zmm5
    vpternlogd zmm5, zmm13, zmm10, 0x96
    add r9, 0x20
    dec r13
    jne label

// dyadic block, a = 1
    mov r14, qword ptr [r11]
    prefetcht0 byte ptr [r14 + r8 + 0x100]
    prefetcht0 byte ptr [r14 + r8 + 0x140]
    mov r15, qword ptr [r11 + 0x8]
    prefetcht0 byte ptr [r15 + r8 + 0x100]
    prefetcht0 byte ptr [r15 + r8 + 0x140]
    mov rdx, qword ptr [r11 + 0x10]
    prefetcht0 byte ptr [rdx + r8 + 0x100]
    prefetcht0 byte ptr [rdx + r8 + 0x140]
    mov rbx, qword ptr [r11 + 0x18]
    prefetcht0 byte ptr [rbx + r8 + 0x100]
    prefetcht0 byte ptr [rbx + r8 + 0x140]
    vmovdqu64 zmm15, zmmword ptr [r15 + r8]
    vmovdqu64 zmm14, zmmword ptr [r15 + r8 + 0x40]
    vpxorq zmm13, zmm15, zmmword ptr [r14 + r8]
    vmovdqu64 zmm16, zmmword ptr [rdx + r8]
    vmovdqu64 zmm10, zmmword ptr [rdx + r8 + 0x40]
    vmovdqu64 zmm17, zmmword ptr [rbx + r8]
    vmovdqu64 zmm11, zmmword ptr [rbx + r8 + 0x40]
    vpternlogq zmm13, zmm16, zmm17, 0x96
    vpsrlw zmm18, zmm13, 0x4
    vpxorq zmm5, zmm5, zmm13
    vbroadcasti32x4 zmm12, xmmword ptr [r10]
    vpandq zmm19, zmm13, zmm1
    vpshufb zmm20, zmm12, zmm19
    vbroadcasti32x4 zmm13, xmmword ptr [r10 + 0x10]
    vpxord zmm20, zmm6, zmm20
    vpandq zmm18, zmm18, zmm1
    vbroadcasti32x4 zmm21, xmmword ptr [r10 + 0x20]
    vpshufb zmm6, zmm13, zmm18
    vpshufb zmm22, zmm21, zmm19
    vbroadcasti32x4 zmm23, xmmword ptr [r10 + 0x30]
    vpxord zmm22, zmm7, zmm22
    vpshufb zmm7, zmm23, zmm18
    vbroadcasti32x4 zmm24, xmmword ptr [r10 + 0x40]
    vpshufb zmm19, zmm24, zmm19
    vbroadcasti32x4 zmm25, xmmword ptr [r10 + 0x50]
    vpshufb zmm18, zmm25, zmm18
    vpternlogd zmm18, zmm2, zmm19, 0x96
    vpxorq zmm2, zmm17, zmm15
    vpsrlw zmm15, zmm2, 0x4
    vpternlogq zmm6, zmm2, zmm20, 0x96
    vpandq zmm2, zmm2, zmm1
    vpshufb zmm2, zmm21, zmm2
    vpandq zmm15, zmm15, zmm1
    vpshufb zmm15, zmm23, zmm15
    vpternlogd zmm15, zmm18, zmm2, 0x96
    vpxorq zmm16, zmm17, zmm16
    vpsrlw zmm2, zmm16, 0x4
    vpandq zmm17, zmm16, zmm1
    vpshufb zmm17, zmm12, zmm17
    vpandq zmm2, zmm2, zmm1
    vpshufb zmm2, zmm13, zmm2
    vpxorq zmm2, zmm17, zmm2
    vpternlogd zmm2, zmm15, zmmword ptr [rbx + r8], 0x96
    vpxorq zmm15, zmm14, zmmword ptr [r14 + r8 + 0x40]
    vpternlogd zmm7, zmm16, zmm22, 0x96
    vpternlogq zmm15, zmm10, zmm11, 0x96
    vpsrlw zmm16, zmm15, 0x4
    vpxorq zmm3, zmm3, zmm15
    vpandq zmm15, zmm15, zmm1
    vpshufb zmm17, zmm12, zmm15
    vpxord zmm17, zmm8, zmm17
    vpandq zmm16, zmm16, zmm1
    vpshufb zmm8, zmm13, zmm16
    vpshufb zmm18, zmm21, zmm15
    vpxord zmm18, zmm9, zmm18
    vpshufb zmm9, zmm23, zmm16
    vpshufb zmm15, zmm24, zmm15
    vpshufb zmm16, zmm25, zmm16
    vpternlogd zmm16, zmm4, zmm15, 0x96
    vpxorq zmm4, zmm11, zmm14
    vpsrlw zmm14, zmm4, 0x4
    vpandq zmm15, zmm4, zmm1
    vpshufb zmm15, zmm21, zmm15
    vpandq zmm14, zmm14, zmm1
    vpshufb zmm14, zmm23, zmm14
    vpternlogd zmm14, zmm16, zmm15, 0x96
    vpternlogd zmm8, zmm4, zmm17, 0x96
    vpxorq zmm10, zmm11, zmm10
    vpsrlw zmm4, zmm10, 0x4
    vpandq zmm11, zmm10, zmm1
    vpshufb zmm11, zmm12, zmm11
    vpandq zmm4, zmm4, zmm1
    vpshufb zmm4, zmm13, zmm4
    vpxorq zmm4, zmm11, zmm4
    vpternlogd zmm4, zmm14, zmmword ptr [rbx + r8 + 0x40], 0x96
    vpternlogd zmm9, zmm10, zmm18, 0x96
    add r11, 0x20
    add r10, 0x60
    dec rcx
    jne label

// update, 4 rows
    prefetcht0 byte ptr [rsi + rax + 0x100]
    prefetcht0 byte ptr [rsi + rax + 0x140]
    vmovdqu64 zmm9, zmmword ptr [rsi + rax]
    vpsrlw zmm10, zmm9, 0x4
    vpandq zmm9, zmm9, zmm8
    vpandq zmm13, zmm10, zmm8
    vpshufb zmm10, zmm0, zmm9
    vpshufb zmm11, zmm1, zmm13
    vpxorq zmm12, zmm10, zmm11
    vpshufb zmm10, zmm2, zmm9
    vpshufb zmm11, zmm3, zmm13
    vpxorq zmm11, zmm10, zmm11
    vpshufb zmm10, zmm4, zmm9
    vpshufb zmm14, zmm5, zmm13
    vpxorq zmm10, zmm10, zmm14
    vpshufb zmm9, zmm6, zmm9
    vpshufb zmm13, zmm7, zmm13
    vpxorq zmm9, zmm9, zmm13
    test edx, edx
    je label
    cmp edx, 0x3
    jne label
    vpxord zmm12, zmm12, zmmword ptr [r8 + rax]
    vpxord zmm11, zmm11, zmmword ptr [r9 + rax]
    vpxord zmm10, zmm10, zmmword ptr [r10 + rax]
    vpxord zmm9, zmm9, zmmword ptr [r11 + rax]
    cmp edx, 0x2
    jne label
    vmovdqu64 zmmword ptr [r8 + rax], zmm12
    vmovdqu64 zmmword ptr [r9 + rax], zmm11
    vmovdqu64 zmmword ptr [r10 + rax], zmm10
    vmovdqu64 zmmword ptr [r11 + rax], zmm9
    mov bpl, 0x1
    lea r12, [rax + 0x40]
    vmovdqu64 zmm9, zmmword ptr [rsi + rax + 0x40]
    vpsrlw zmm10, zmm9, 0x4
    vpandq zmm9, zmm9, zmm8
    vpandq zmm13, zmm10, zmm8
    vpshufb zmm10, zmm0, zmm9
    vpshufb zmm11, zmm1, zmm13
    vpxorq zmm12, zmm10, zmm11
    vpshufb zmm10, zmm2, zmm9
    vpshufb zmm11, zmm3, zmm13
    vpxorq zmm11, zmm10, zmm11
    vpshufb zmm10, zmm4, zmm9
    vpshufb zmm14, zmm5, zmm13
    vpxorq zmm10, zmm10, zmm14
    vpshufb zmm9, zmm6, zmm9
    vpshufb zmm13, zmm7, zmm13
    vpxorq zmm9, zmm9, zmm13
    test edx, edx
    je label
    cmp edx, 0x3
    jne label
    vpxord zmm12, zmm12, zmmword ptr [r8 + r12]
    vpxord zmm11, zmm11, zmmword ptr [r9 + r12]
    vpxord zmm10, zmm10, zmmword ptr [r10 + r12]
    vpxord zmm9, zmm9, zmmword ptr [r11 + r12]
    cmp edx, 0x2
    jne label
    vmovdqu64 zmmword ptr [r8 + r12], zmm12
    vmovdqu64 zmmword ptr [r9 + r12], zmm11
    vmovdqu64 zmmword ptr [r10 + r12], zmm10
    vmovdqu64 zmmword ptr [r11 + r12], zmm9
    mov r14b, 0x1
    and bpl, r14b
    cmp bpl, 0x1
    jne label
    sub rax, -0x80
    cmp rax, rbx
    jbe label

// XOR
    mov r9, qword ptr [rcx]
    mov rbp, qword ptr [rcx + 0x8]
    vmovdqu64 zmm5, zmmword ptr [rbp + rax]
    vmovdqu64 zmm6, zmmword ptr [rbp + rax + 0x40]
    vmovdqu64 zmm7, zmmword ptr [rbp + rax + 0x80]
    vmovdqu64 zmm8, zmmword ptr [rbp + rax + 0xc0]
    vpternlogq zmm4, zmm5, zmmword ptr [r9 + rax], 0x96
    vpternlogq zmm3, zmm6, zmmword ptr [r9 + rax + 0x40], 0x96
    vpternlogq zmm2, zmm7, zmmword ptr [r9 + rax + 0x80], 0x96
    vpternlogq zmm1, zmm8, zmmword ptr [r9 + rax + 0xc0], 0x96
    add rcx, 0x10
    dec rsi
    jne label
