// dense, 4 rows
    mov rdi, qword ptr [rbp]
    lea rcx, [rdi + r14]
    prefetcht0 byte ptr [rax + rcx]
    prefetcht0 byte ptr [rax + rcx + 0x40]
    vmovdqu64 zmm9, zmmword ptr [rdi + r14]
    vmovdqu64 zmm10, zmmword ptr [rdi + r14 + 0x40]
    vpandq zmm11, zmm9, zmm0
    vpsrlw zmm9, zmm9, 0x4
    vpandq zmm9, zmm9, zmm0
    vpandq zmm12, zmm10, zmm0
    vpsrlw zmm10, zmm10, 0x4
    vbroadcasti32x4 zmm13, xmmword ptr [r13]
    vbroadcasti32x4 zmm14, xmmword ptr [r13 + 0x10]
    vpandq zmm10, zmm10, zmm0
    vpshufb zmm15, zmm13, zmm11
    vpshufb zmm16, zmm14, zmm9
    vpternlogd zmm16, zmm2, zmm15, 0x96
    vpshufb zmm2, zmm13, zmm12
    vpshufb zmm13, zmm14, zmm10
    vbroadcasti32x4 zmm14, xmmword ptr [r13 + 0x20]
    vpternlogd zmm13, zmm1, zmm2, 0x96
    vbroadcasti32x4 zmm1, xmmword ptr [r13 + 0x30]
    vpshufb zmm2, zmm14, zmm11
    vpshufb zmm15, zmm1, zmm9
    vpternlogd zmm15, zmm4, zmm2, 0x96
    vpshufb zmm2, zmm14, zmm12
    vpshufb zmm14, zmm1, zmm10
    vbroadcasti32x4 zmm1, xmmword ptr [r13 + 0x40]
    vbroadcasti32x4 zmm4, xmmword ptr [r13 + 0x50]
    vpternlogd zmm14, zmm3, zmm2, 0x96
    vpshufb zmm2, zmm1, zmm11
    vpshufb zmm17, zmm4, zmm9
    vpternlogd zmm17, zmm6, zmm2, 0x96
    vpshufb zmm1, zmm1, zmm12
    vpshufb zmm18, zmm4, zmm10
    vbroadcasti32x4 zmm2, xmmword ptr [r13 + 0x60]
    vpternlogd zmm18, zmm5, zmm1, 0x96
    vbroadcasti32x4 zmm1, xmmword ptr [r13 + 0x70]
    vpshufb zmm3, zmm2, zmm11
    vpshufb zmm9, zmm1, zmm9
    vpternlogd zmm9, zmm8, zmm3, 0x96
    vpshufb zmm2, zmm2, zmm12
    vpshufb zmm10, zmm1, zmm10
    vpternlogd zmm10, zmm7, zmm2, 0x96
    mov rcx, qword ptr [rbp + 0x8]
    lea rdi, [rcx + r14]
    prefetcht0 byte ptr [rax + rdi]
    prefetcht0 byte ptr [rax + rdi + 0x40]
    vmovdqu64 zmm1, zmmword ptr [rcx + r14]
    vmovdqu64 zmm2, zmmword ptr [rcx + r14 + 0x40]
    vpandq zmm7, zmm1, zmm0
    vpsrlw zmm1, zmm1, 0x4
    vpandq zmm8, zmm1, zmm0
    vpandq zmm11, zmm2, zmm0
    vpsrlw zmm1, zmm2, 0x4
    vbroadcasti32x4 zmm3, xmmword ptr [r13 + 0x80]
    vbroadcasti32x4 zmm4, xmmword ptr [r13 + 0x90]
    vpandq zmm12, zmm1, zmm0
    vpshufb zmm1, zmm3, zmm7
    vpshufb zmm2, zmm4, zmm8
    vpternlogd zmm2, zmm16, zmm1, 0x96
    vpshufb zmm3, zmm3, zmm11
    vpshufb zmm1, zmm4, zmm12
    vbroadcasti32x4 zmm5, xmmword ptr [r13 + 0xa0]
    vpternlogd zmm1, zmm13, zmm3, 0x96
    vbroadcasti32x4 zmm3, xmmword ptr [r13 + 0xb0]
    vpshufb zmm6, zmm5, zmm7
    vpshufb zmm4, zmm3, zmm8
    vpternlogd zmm4, zmm15, zmm6, 0x96
    vpshufb zmm5, zmm5, zmm11
    vpshufb zmm3, zmm3, zmm12
    vbroadcasti32x4 zmm13, xmmword ptr [r13 + 0xc0]
    vbroadcasti32x4 zmm15, xmmword ptr [r13 + 0xd0]
    vpternlogd zmm3, zmm14, zmm5, 0x96
    vpshufb zmm5, zmm13, zmm7
    vpshufb zmm6, zmm15, zmm8
    vpternlogd zmm6, zmm17, zmm5, 0x96
    vpshufb zmm13, zmm13, zmm11
    vpshufb zmm5, zmm15, zmm12
    vbroadcasti32x4 zmm14, xmmword ptr [r13 + 0xe0]
    vpternlogd zmm5, zmm18, zmm13, 0x96
    vbroadcasti32x4 zmm13, xmmword ptr [r13 + 0xf0]
    vpshufb zmm7, zmm14, zmm7
    vpshufb zmm8, zmm13, zmm8
    vpternlogd zmm8, zmm9, zmm7, 0x96
    vpshufb zmm9, zmm14, zmm11
    vpshufb zmm7, zmm13, zmm12
    vpternlogd zmm7, zmm10, zmm9, 0x96
    add r13, 0x100
    add rbp, 0x10
    cmp rbp, r12
    jb label

// dense, 1 row
    vbroadcasti32x4 zmm5, xmmword ptr [r12]
    vbroadcasti32x4 zmm6, xmmword ptr [r12 + 0x10]
    vmovdqu64 zmm7, zmmword ptr [r14 + r11]
    vmovdqu64 zmm8, zmmword ptr [r14 + r11 + 0x40]
    vmovdqu64 zmm9, zmmword ptr [r14 + r11 + 0x80]
    vmovdqu64 zmm10, zmmword ptr [r14 + r11 + 0xc0]
    vpsrlw zmm11, zmm7, 0x4
    vpandq zmm7, zmm7, zmm0
    vpshufb zmm7, zmm5, zmm7
    vpandq zmm11, zmm11, zmm0
    vpshufb zmm11, zmm6, zmm11
    vpternlogd zmm11, zmm4, zmm7, 0x96
    vpsrlw zmm4, zmm8, 0x4
    vpandq zmm7, zmm8, zmm0
    vpshufb zmm7, zmm5, zmm7
    vpandq zmm4, zmm4, zmm0
    vpshufb zmm8, zmm6, zmm4
    vpternlogd zmm8, zmm3, zmm7, 0x96
    vpsrlw zmm3, zmm9, 0x4
    vpandq zmm4, zmm9, zmm0
    vpshufb zmm4, zmm5, zmm4
    vpandq zmm3, zmm3, zmm0
    vpshufb zmm7, zmm6, zmm3
    vpternlogd zmm7, zmm1, zmm4, 0x96
    vpsrlw zmm1, zmm10, 0x4
    vpandq zmm3, zmm10, zmm0
    vpshufb zmm3, zmm5, zmm3
    vpandq zmm1, zmm1, zmm0
    vpshufb zmm5, zmm6, zmm1
    vbroadcasti32x4 zmm6, xmmword ptr [r12 + 0x20]
    vbroadcasti32x4 zmm9, xmmword ptr [r12 + 0x30]
    vpternlogd zmm5, zmm2, zmm3, 0x96
    vmovdqu64 zmm1, zmmword ptr [rbp + r11]
    vmovdqu64 zmm2, zmmword ptr [rbp + r11 + 0x40]
    vmovdqu64 zmm10, zmmword ptr [rbp + r11 + 0x80]
    vmovdqu64 zmm12, zmmword ptr [rbp + r11 + 0xc0]
    vpsrlw zmm3, zmm1, 0x4
    vpandq zmm1, zmm1, zmm0
    vpshufb zmm1, zmm6, zmm1
    vpandq zmm3, zmm3, zmm0
    vpshufb zmm4, zmm9, zmm3
    vpternlogd zmm4, zmm11, zmm1, 0x96
    vpsrlw zmm1, zmm2, 0x4
    vpandq zmm2, zmm2, zmm0
    vpshufb zmm2, zmm6, zmm2
    vpandq zmm1, zmm1, zmm0
    vpshufb zmm3, zmm9, zmm1
    vpternlogd zmm3, zmm8, zmm2, 0x96
    vpsrlw zmm1, zmm10, 0x4
    vpandq zmm2, zmm10, zmm0
    vpshufb zmm2, zmm6, zmm2
    vpandq zmm1, zmm1, zmm0
    vpshufb zmm1, zmm9, zmm1
    vpternlogd zmm1, zmm7, zmm2, 0x96
    vpsrlw zmm2, zmm12, 0x4
    vpandq zmm7, zmm12, zmm0
    vpshufb zmm6, zmm6, zmm7
    vpandq zmm2, zmm2, zmm0
    vpshufb zmm2, zmm9, zmm2
    vpternlogd zmm2, zmm5, zmm6, 0x96
    add r12, 0x40
    add r13, 0x10
    cmp r13, rbx
    jae label
    mov r14, qword ptr [r13]
    test r9b, r9b
    je label
    mov rbp, qword ptr [r13 + 0x8]
    test r9b, r9b
    je label

// dyadic block
    mov rbp, qword ptr [r13]
    lea rdx, [rcx + rbp]
    prefetcht0 byte ptr [rax + rdx]
    prefetcht0 byte ptr [rax + rdx + 0x40]
    mov rdx, qword ptr [r13 + 0x8]
    lea rsi, [rdx + rcx]
    prefetcht0 byte ptr [rax + rsi]
    prefetcht0 byte ptr [rax + rsi + 0x40]
    mov rsi, qword ptr [r13 + 0x10]
    lea r9, [rsi + rcx]
    prefetcht0 byte ptr [rax + r9]
    prefetcht0 byte ptr [rax + r9 + 0x40]
    mov r9, qword ptr [r13 + 0x18]
    lea r10, [r9 + rcx]
    prefetcht0 byte ptr [rax + r10]
    prefetcht0 byte ptr [rax + r10 + 0x40]
    vmovdqu64 zmm19, zmmword ptr [rdx + rcx]
    vmovdqu64 zmm16, zmmword ptr [rdx + rcx + 0x40]
    vpxorq zmm12, zmm19, zmmword ptr [rbp + rcx]
    vmovdqu64 zmm20, zmmword ptr [rsi + rcx]
    vmovdqu64 zmm13, zmmword ptr [rsi + rcx + 0x40]
    vmovdqu64 zmm21, zmmword ptr [r9 + rcx]
    vmovdqu64 zmm10, zmmword ptr [r9 + rcx + 0x40]
    vpternlogq zmm12, zmm20, zmm21, 0x96
    vpsrlw zmm14, zmm12, 0x4
    vbroadcasti32x4 zmm11, xmmword ptr [r8]
    vpandq zmm22, zmm12, zmm1
    vpshufb zmm15, zmm11, zmm22
    vbroadcasti32x4 zmm12, xmmword ptr [r8 + 0x10]
    vpandq zmm23, zmm14, zmm1
    vpshufb zmm14, zmm12, zmm23
    vpternlogd zmm2, zmm14, zmm15, 0x96
    vbroadcasti32x4 zmm14, xmmword ptr [r8 + 0x20]
    vpshufb zmm17, zmm14, zmm22
    vbroadcasti32x4 zmm15, xmmword ptr [r8 + 0x30]
    vpshufb zmm24, zmm15, zmm23
    vpternlogd zmm24, zmm4, zmm17, 0x96
    vbroadcasti32x4 zmm17, xmmword ptr [r8 + 0x40]
    vpshufb zmm4, zmm17, zmm22
    vbroadcasti32x4 zmm18, xmmword ptr [r8 + 0x50]
    vpshufb zmm25, zmm18, zmm23
    vpternlogd zmm25, zmm5, zmm4, 0x96
    vbroadcasti32x4 zmm26, xmmword ptr [r8 + 0x60]
    vbroadcasti32x4 zmm27, xmmword ptr [r8 + 0x70]
    vpshufb zmm4, zmm26, zmm22
    vpshufb zmm5, zmm27, zmm23
    vpternlogd zmm5, zmm6, zmm4, 0x96
    vpxorq zmm4, zmm21, zmm19
    vpsrlw zmm6, zmm4, 0x4
    vpandq zmm19, zmm4, zmm1
    vpshufb zmm22, zmm11, zmm19
    vpandq zmm6, zmm6, zmm1
    vpshufb zmm4, zmm12, zmm6
    vpternlogd zmm4, zmm24, zmm22, 0x96
    vpshufb zmm19, zmm17, zmm19
    vpshufb zmm6, zmm18, zmm6
    vpternlogd zmm6, zmm5, zmm19, 0x96
    vpxorq zmm5, zmm21, zmm20
    vpsrlw zmm19, zmm5, 0x4
    vpandq zmm20, zmm5, zmm1
    vpshufb zmm22, zmm11, zmm20
    vpandq zmm19, zmm19, zmm1
    vpshufb zmm5, zmm12, zmm19
    vpternlogd zmm5, zmm25, zmm22, 0x96
    vpshufb zmm20, zmm14, zmm20
    vpshufb zmm19, zmm15, zmm19
    vpternlogd zmm19, zmm6, zmm20, 0x96
    vpsrlw zmm6, zmm21, 0x4
    vpandq zmm20, zmm21, zmm1
    vpshufb zmm20, zmm11, zmm20
    vpandq zmm6, zmm6, zmm1
    vpshufb zmm6, zmm12, zmm6
    vpternlogd zmm6, zmm19, zmm20, 0x96
    vpxorq zmm19, zmm16, zmmword ptr [rbp + rcx + 0x40]
    vpternlogq zmm19, zmm13, zmm10, 0x96
    vpsrlw zmm20, zmm19, 0x4
    vpandq zmm19, zmm19, zmm1
    vpshufb zmm21, zmm11, zmm19
    vpandq zmm20, zmm20, zmm1
    vpshufb zmm22, zmm12, zmm20
    vpternlogd zmm3, zmm22, zmm21, 0x96
    vpshufb zmm21, zmm14, zmm19
    vpshufb zmm22, zmm15, zmm20
    vpternlogd zmm22, zmm7, zmm21, 0x96
    vpshufb zmm7, zmm17, zmm19
    vpshufb zmm21, zmm18, zmm20
    vpternlogd zmm21, zmm8, zmm7, 0x96
    vpshufb zmm7, zmm26, zmm19
    vpshufb zmm8, zmm27, zmm20
    vpternlogd zmm8, zmm9, zmm7, 0x96
    vpxorq zmm7, zmm10, zmm16
    vpsrlw zmm9, zmm7, 0x4
    vpandq zmm16, zmm7, zmm1
    vpshufb zmm19, zmm11, zmm16
    vpandq zmm9, zmm9, zmm1
    vpshufb zmm7, zmm12, zmm9
    vpternlogd zmm7, zmm22, zmm19, 0x96
    vpshufb zmm16, zmm17, zmm16
    vpshufb zmm9, zmm18, zmm9
    vpternlogd zmm9, zmm8, zmm16, 0x96
    vpxorq zmm8, zmm10, zmm13
    vpsrlw zmm13, zmm8, 0x4
    vpandq zmm16, zmm8, zmm1
    vpshufb zmm17, zmm11, zmm16
    vpandq zmm13, zmm13, zmm1
    vpshufb zmm8, zmm12, zmm13
    vpternlogd zmm8, zmm21, zmm17, 0x96
    vpshufb zmm14, zmm14, zmm16
    vpshufb zmm13, zmm15, zmm13
    vpternlogd zmm13, zmm9, zmm14, 0x96
    vpsrlw zmm9, zmm10, 0x4
    vpandq zmm10, zmm10, zmm1
    vpshufb zmm10, zmm11, zmm10
    vpandq zmm9, zmm9, zmm1
    vpshufb zmm9, zmm12, zmm9
    vpternlogd zmm9, zmm13, zmm10, 0x96
    add r13, 0x20
    sub r8, -0x80
    cmp r13, r11
    jb label

// dyadic block, a = 1
    mov r10, qword ptr [r13]
    lea rdx, [r10 + rcx]
    prefetcht0 byte ptr [rax + rdx]
    prefetcht0 byte ptr [rax + rdx + 0x40]
    mov rdx, qword ptr [r13 + 0x8]
    lea rbp, [rdx + rcx]
    prefetcht0 byte ptr [rax + rbp]
    prefetcht0 byte ptr [rax + rbp + 0x40]
    mov r9, qword ptr [r13 + 0x10]
    lea rbp, [r9 + rcx]
    prefetcht0 byte ptr [rax + rbp]
    prefetcht0 byte ptr [rax + rbp + 0x40]
    mov rbp, qword ptr [r13 + 0x18]
    lea rsi, [rbp + rcx]
    prefetcht0 byte ptr [rax + rsi]
    prefetcht0 byte ptr [rax + rsi + 0x40]
    vmovdqu64 zmm15, zmmword ptr [rdx + rcx]
    vmovdqu64 zmm14, zmmword ptr [rdx + rcx + 0x40]
    vpxorq zmm13, zmm15, zmmword ptr [r10 + rcx]
    vmovdqu64 zmm16, zmmword ptr [r9 + rcx]
    vmovdqu64 zmm10, zmmword ptr [r9 + rcx + 0x40]
    vmovdqu64 zmm17, zmmword ptr [rbp + rcx]
    vmovdqu64 zmm11, zmmword ptr [rbp + rcx + 0x40]
    vpternlogq zmm13, zmm16, zmm17, 0x96
    vpsrlw zmm18, zmm13, 0x4
    vpxorq zmm2, zmm2, zmm13
    vbroadcasti32x4 zmm12, xmmword ptr [r8]
    vpandq zmm19, zmm13, zmm1
    vpshufb zmm20, zmm12, zmm19
    vbroadcasti32x4 zmm13, xmmword ptr [r8 + 0x10]
    vpxord zmm20, zmm4, zmm20
    vpandq zmm18, zmm18, zmm1
    vbroadcasti32x4 zmm21, xmmword ptr [r8 + 0x20]
    vpshufb zmm4, zmm13, zmm18
    vpshufb zmm22, zmm21, zmm19
    vbroadcasti32x4 zmm23, xmmword ptr [r8 + 0x30]
    vpxord zmm22, zmm5, zmm22
    vpshufb zmm5, zmm23, zmm18
    vbroadcasti32x4 zmm24, xmmword ptr [r8 + 0x40]
    vpshufb zmm19, zmm24, zmm19
    vbroadcasti32x4 zmm25, xmmword ptr [r8 + 0x50]
    vpshufb zmm18, zmm25, zmm18
    vpternlogd zmm18, zmm6, zmm19, 0x96
    vpxorq zmm6, zmm17, zmm15
    vpsrlw zmm15, zmm6, 0x4
    vpternlogq zmm4, zmm6, zmm20, 0x96
    vpandq zmm6, zmm6, zmm1
    vpshufb zmm6, zmm21, zmm6
    vpandq zmm15, zmm15, zmm1
    vpshufb zmm15, zmm23, zmm15
    vpternlogd zmm15, zmm18, zmm6, 0x96
    vpxorq zmm16, zmm17, zmm16
    vpsrlw zmm6, zmm16, 0x4
    vpandq zmm17, zmm16, zmm1
    vpshufb zmm17, zmm12, zmm17
    vpandq zmm6, zmm6, zmm1
    vpshufb zmm6, zmm13, zmm6
    vpxorq zmm6, zmm17, zmm6
    vpternlogd zmm6, zmm15, zmmword ptr [rbp + rcx], 0x96
    vpxorq zmm15, zmm14, zmmword ptr [r10 + rcx + 0x40]
    vpternlogq zmm5, zmm16, zmm22, 0x96
    vpternlogq zmm15, zmm10, zmm11, 0x96
    vpsrlw zmm16, zmm15, 0x4
    vpxorq zmm3, zmm3, zmm15
    vpandq zmm15, zmm15, zmm1
    vpshufb zmm17, zmm12, zmm15
    vpxord zmm17, zmm7, zmm17
    vpandq zmm16, zmm16, zmm1
    vpshufb zmm7, zmm13, zmm16
    vpshufb zmm18, zmm21, zmm15
    vpxord zmm18, zmm8, zmm18
    vpshufb zmm8, zmm23, zmm16
    vpshufb zmm15, zmm24, zmm15
    vpshufb zmm16, zmm25, zmm16
    vpternlogd zmm16, zmm9, zmm15, 0x96
    vpxorq zmm9, zmm11, zmm14
    vpsrlw zmm14, zmm9, 0x4
    vpternlogq zmm7, zmm9, zmm17, 0x96
    vpandq zmm9, zmm9, zmm1
    vpshufb zmm9, zmm21, zmm9
    vpandq zmm14, zmm14, zmm1
    vpshufb zmm14, zmm23, zmm14
    vpternlogd zmm14, zmm16, zmm9, 0x96
    vpxorq zmm10, zmm11, zmm10
    vpsrlw zmm9, zmm10, 0x4
    vpandq zmm11, zmm10, zmm1
    vpshufb zmm11, zmm12, zmm11
    vpandq zmm9, zmm9, zmm1
    vpshufb zmm9, zmm13, zmm9
    vpxorq zmm9, zmm11, zmm9
    vpternlogd zmm9, zmm14, zmmword ptr [rbp + rcx + 0x40], 0x96
    vpternlogq zmm8, zmm10, zmm18, 0x96
    add r13, 0x20
    add r8, 0x60
    cmp r13, rdi
    jb label

// update, 4 rows
    prefetcht0 byte ptr [r11 + r8 - 0x40]
    prefetcht0 byte ptr [r11 + r8]
    vmovdqu64 zmm9, zmmword ptr [rbx + r8 - 0x40]
    vpsrlw zmm10, zmm9, 0x4
    vpandq zmm9, zmm9, zmm8
    vpandq zmm10, zmm10, zmm8
    vpshufb zmm11, zmm0, zmm9
    vpshufb zmm12, zmm1, zmm10
    vpshufb zmm13, zmm2, zmm9
    vpshufb zmm14, zmm3, zmm10
    vpshufb zmm15, zmm4, zmm9
    vpshufb zmm16, zmm5, zmm10
    vpshufb zmm9, zmm6, zmm9
    vpshufb zmm10, zmm7, zmm10
    vpternlogd zmm16, zmm15, zmmword ptr [r10 + r8], 0x96
    vpternlogd zmm14, zmm13, zmmword ptr [r9 + r8], 0x96
    vpternlogd zmm12, zmm11, zmmword ptr [rdi + r8], 0x96
    vpternlogd zmm10, zmm9, zmmword ptr [rdx + r8], 0x96
    vmovdqu64 zmmword ptr [rdi + r8], zmm12
    vmovdqu64 zmmword ptr [r9 + r8], zmm14
    vmovdqu64 zmmword ptr [r10 + r8], zmm16
    vmovdqu64 zmmword ptr [rdx + r8], zmm10
    vmovdqu64 zmm9, zmmword ptr [rbx + r8]
    vpsrlw zmm10, zmm9, 0x4
    vpandq zmm9, zmm9, zmm8
    vpandq zmm10, zmm10, zmm8
    vpshufb zmm11, zmm0, zmm9
    vpshufb zmm12, zmm1, zmm10
    vpshufb zmm13, zmm2, zmm9
    vpshufb zmm14, zmm3, zmm10
    vpshufb zmm15, zmm4, zmm9
    vpshufb zmm16, zmm5, zmm10
    vpshufb zmm9, zmm6, zmm9
    vpshufb zmm10, zmm7, zmm10
    vpternlogd zmm16, zmm15, zmmword ptr [r10 + r8 + 0x40], 0x96
    vpternlogd zmm14, zmm13, zmmword ptr [r9 + r8 + 0x40], 0x96
    vpternlogd zmm12, zmm11, zmmword ptr [rdi + r8 + 0x40], 0x96
    vpternlogd zmm10, zmm9, zmmword ptr [rdx + r8 + 0x40], 0x96
    vmovdqu64 zmmword ptr [rdi + r8 + 0x40], zmm12
    vmovdqu64 zmmword ptr [r9 + r8 + 0x40], zmm14
    vmovdqu64 zmmword ptr [r10 + r8 + 0x40], zmm16
    vmovdqu64 zmmword ptr [rdx + r8 + 0x40], zmm10
    sub r8, -0x80
    cmp r8, rax
    jb label

// XOR
    vpxorq zmm2, zmm2, zmmword ptr [r10 + r14]
    vpxorq zmm3, zmm3, zmmword ptr [r10 + r14 + 0x40]
    vpxorq zmm1, zmm1, zmmword ptr [r10 + r14 + 0x80]
    vpxorq zmm4, zmm4, zmmword ptr [r10 + r14 + 0xc0]
    add rbp, 0x8
    cmp rbp, rdi
    jae label
    mov r10, qword ptr [rbp]
    test r9b, r9b
    je label
