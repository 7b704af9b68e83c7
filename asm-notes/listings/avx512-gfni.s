// dense, 4 rows
    vpbroadcastq zmm16, qword ptr [rcx]
    vmovdqu64 zmm17, zmmword ptr [rax + r15]
    vmovdqu64 zmm18, zmmword ptr [rax + r15 + 0x40]
    vmovdqu64 zmm19, zmmword ptr [rax + r15 + 0x80]
    vmovdqu64 zmm20, zmmword ptr [rax + r15 + 0xc0]
    vgf2p8affineqb zmm21, zmm17, zmm16, 0x0
    vpxord zmm15, zmm15, zmm21
    vgf2p8affineqb zmm21, zmm18, zmm16, 0x0
    vpxord zmm14, zmm14, zmm21
    vgf2p8affineqb zmm21, zmm19, zmm16, 0x0
    vpxord zmm12, zmm12, zmm21
    vgf2p8affineqb zmm16, zmm20, zmm16, 0x0
    vpbroadcastq zmm21, qword ptr [rcx + 0x10]
    vpxord zmm11, zmm11, zmm16
    vgf2p8affineqb zmm16, zmm17, zmm21, 0x0
    vpxord zmm13, zmm13, zmm16
    vgf2p8affineqb zmm16, zmm18, zmm21, 0x0
    vpxord zmm10, zmm10, zmm16
    vgf2p8affineqb zmm16, zmm19, zmm21, 0x0
    vpxord zmm8, zmm8, zmm16
    vgf2p8affineqb zmm16, zmm20, zmm21, 0x0
    vpxord zmm6, zmm6, zmm16
    vpbroadcastq zmm16, qword ptr [rcx + 0x20]
    vgf2p8affineqb zmm21, zmm17, zmm16, 0x0
    vpxord zmm9, zmm9, zmm21
    vgf2p8affineqb zmm21, zmm18, zmm16, 0x0
    vpxord zmm7, zmm7, zmm21
    vgf2p8affineqb zmm21, zmm19, zmm16, 0x0
    vpxord zmm4, zmm4, zmm21
    vgf2p8affineqb zmm16, zmm20, zmm16, 0x0
    vpbroadcastq zmm21, qword ptr [rcx + 0x30]
    vpxord zmm3, zmm3, zmm16
    vgf2p8affineqb zmm16, zmm17, zmm21, 0x0
    vpxord zmm5, zmm5, zmm16
    vgf2p8affineqb zmm16, zmm18, zmm21, 0x0
    vpxord zmm2, zmm2, zmm16
    vgf2p8affineqb zmm16, zmm19, zmm21, 0x0
    vpxord zmm1, zmm1, zmm16
    vgf2p8affineqb zmm16, zmm20, zmm21, 0x0
    vpxord zmm0, zmm0, zmm16
    vpbroadcastq zmm16, qword ptr [rcx + 0x40]
    vmovdqu64 zmm17, zmmword ptr [rsi + r15]
    vmovdqu64 zmm18, zmmword ptr [rsi + r15 + 0x40]
    vmovdqu64 zmm19, zmmword ptr [rsi + r15 + 0x80]
    vmovdqu64 zmm20, zmmword ptr [rsi + r15 + 0xc0]
    vgf2p8affineqb zmm21, zmm17, zmm16, 0x0
    vpxord zmm15, zmm15, zmm21
    vgf2p8affineqb zmm21, zmm18, zmm16, 0x0
    vpxord zmm14, zmm14, zmm21
    vgf2p8affineqb zmm21, zmm19, zmm16, 0x0
    vpxord zmm12, zmm12, zmm21
    vgf2p8affineqb zmm16, zmm20, zmm16, 0x0
    vpbroadcastq zmm21, qword ptr [rcx + 0x50]
    vpxord zmm11, zmm11, zmm16
    vgf2p8affineqb zmm16, zmm17, zmm21, 0x0
    vpxord zmm13, zmm13, zmm16
    vgf2p8affineqb zmm16, zmm18, zmm21, 0x0
    vpxord zmm10, zmm10, zmm16
    vgf2p8affineqb zmm16, zmm19, zmm21, 0x0
    vpxord zmm8, zmm8, zmm16
    vgf2p8affineqb zmm16, zmm20, zmm21, 0x0
    vpxord zmm6, zmm6, zmm16
    vpbroadcastq zmm16, qword ptr [rcx + 0x60]
    vgf2p8affineqb zmm21, zmm17, zmm16, 0x0
    vpxord zmm9, zmm9, zmm21
    vgf2p8affineqb zmm21, zmm18, zmm16, 0x0
    vpxord zmm7, zmm7, zmm21
    vgf2p8affineqb zmm21, zmm19, zmm16, 0x0
    vpxord zmm4, zmm4, zmm21
    vgf2p8affineqb zmm16, zmm20, zmm16, 0x0
    vpbroadcastq zmm21, qword ptr [rcx + 0x70]
    vpxord zmm3, zmm3, zmm16
    vgf2p8affineqb zmm16, zmm17, zmm21, 0x0
    vpxord zmm5, zmm5, zmm16
    vgf2p8affineqb zmm16, zmm18, zmm21, 0x0
    vpxord zmm2, zmm2, zmm16
    vgf2p8affineqb zmm16, zmm19, zmm21, 0x0
    vpxord zmm1, zmm1, zmm16
    vgf2p8affineqb zmm16, zmm20, zmm21, 0x0
    vpxord zmm0, zmm0, zmm16
    sub rcx, -0x80
    add rdi, 0x10
    cmp rdi, rbp
    jae label
    mov rax, qword ptr [rdi]
    test r9b, r9b
    je label
    mov rsi, qword ptr [rdi + 0x8]
    test r9b, r9b
    je label

// dense, 1 row
    vpbroadcastq zmm4, qword ptr [rbp]
    vmovdqu64 zmm5, zmmword ptr [r10 + r11]
    vmovdqu64 zmm6, zmmword ptr [r10 + r11 + 0x40]
    vmovdqu64 zmm7, zmmword ptr [r10 + r11 + 0x80]
    vmovdqu64 zmm8, zmmword ptr [r10 + r11 + 0xc0]
    vgf2p8affineqb zmm5, zmm5, zmm4, 0x0
    vpxord zmm3, zmm3, zmm5
    vgf2p8affineqb zmm5, zmm6, zmm4, 0x0
    vpxord zmm2, zmm2, zmm5
    vgf2p8affineqb zmm5, zmm7, zmm4, 0x0
    vpxord zmm1, zmm1, zmm5
    vgf2p8affineqb zmm4, zmm8, zmm4, 0x0
    vpbroadcastq zmm5, qword ptr [rbp + 0x10]
    vpxord zmm0, zmm0, zmm4
    vmovdqu64 zmm4, zmmword ptr [rcx + r11]
    vmovdqu64 zmm6, zmmword ptr [rcx + r11 + 0x40]
    vmovdqu64 zmm7, zmmword ptr [rcx + r11 + 0x80]
    vmovdqu64 zmm8, zmmword ptr [rcx + r11 + 0xc0]
    vgf2p8affineqb zmm4, zmm4, zmm5, 0x0
    vpxord zmm3, zmm3, zmm4
    vgf2p8affineqb zmm4, zmm6, zmm5, 0x0
    vpxord zmm2, zmm2, zmm4
    vgf2p8affineqb zmm4, zmm7, zmm5, 0x0
    vpxord zmm1, zmm1, zmm4
    vgf2p8affineqb zmm4, zmm8, zmm5, 0x0
    vpxord zmm0, zmm0, zmm4
    add rbp, 0x20
    add r13, 0x10
    cmp r13, r15
    jae label
    mov r10, qword ptr [r13]
    test r9b, r9b
    je label
    mov rcx, qword ptr [r13 + 0x8]
    test r9b, r9b
    je label

// dyadic block
    vmovdqu64 zmm0, zmmword ptr [rdx + rbx]
    vmovdqu64 zmm1, zmmword ptr [rdx + rbx + 0x40]
    vmovdqu64 zmm25, zmmword ptr [rdx + rbx + 0x80]
    vmovdqu64 zmm23, zmmword ptr [rdx + rbx + 0xc0]
    vpxorq zmm22, zmm0, zmmword ptr [r14 + rbx]
    vmovdqu64 zmm2, zmmword ptr [r10 + rbx]
    vmovdqu64 zmm17, zmmword ptr [r15 + rbx]
    vmovdqu64 zmm19, zmmword ptr [r15 + rbx + 0x40]
    vpbroadcastq zmm20, qword ptr [r8]
    vpternlogq zmm22, zmm17, zmm2, 0x96
    vpbroadcastq zmm21, qword ptr [r8 + 0x10]
    vgf2p8affineqb zmm18, zmm22, zmm21, 0x0
    vpbroadcastq zmm24, qword ptr [r8 + 0x20]
    vpxorq zmm0, zmm2, zmm0
    vgf2p8affineqb zmm16, zmm0, zmm20, 0x0
    vpternlogd zmm16, zmm14, zmm18, 0x96
    vpbroadcastq zmm14, qword ptr [r8 + 0x30]
    vgf2p8affineqb zmm18, zmm22, zmm14, 0x0
    vgf2p8affineqb zmm0, zmm0, zmm24, 0x0
    vpternlogd zmm0, zmm6, zmm18, 0x96
    vgf2p8affineqb zmm6, zmm22, zmm24, 0x0
    vpxorq zmm2, zmm2, zmm17
    vgf2p8affineqb zmm17, zmm2, zmm20, 0x0
    vpternlogd zmm17, zmm7, zmm6, 0x96
    vgf2p8affineqb zmm2, zmm2, zmm21, 0x0
    vmovdqu64 zmm6, zmmword ptr [r10 + rbx]
    vgf2p8affineqb zmm6, zmm6, zmm20, 0x0
    vpternlogd zmm6, zmm0, zmm2, 0x96
    vpxorq zmm7, zmm1, zmmword ptr [r14 + rbx + 0x40]
    vmovdqu64 zmm0, zmmword ptr [r10 + rbx + 0x40]
    vpternlogq zmm7, zmm19, zmm0, 0x96
    vgf2p8affineqb zmm2, zmm7, zmm21, 0x0
    vpxorq zmm1, zmm0, zmm1
    vgf2p8affineqb zmm18, zmm1, zmm20, 0x0
    vpternlogd zmm18, zmm13, zmm2, 0x96
    vmovdqu64 zmm2, zmmword ptr [r10 + rbx + 0x80]
    vgf2p8affineqb zmm13, zmm7, zmm14, 0x0
    vgf2p8affineqb zmm1, zmm1, zmm24, 0x0
    vpternlogd zmm1, zmm5, zmm13, 0x96
    vmovdqu64 zmm13, zmmword ptr [r15 + rbx + 0x80]
    vgf2p8affineqb zmm5, zmm7, zmm24, 0x0
    vpxorq zmm0, zmm0, zmm19
    vgf2p8affineqb zmm19, zmm0, zmm20, 0x0
    vpternlogd zmm19, zmm8, zmm5, 0x96
    vmovdqu64 zmm5, zmmword ptr [r10 + rbx + 0x40]
    vgf2p8affineqb zmm0, zmm0, zmm21, 0x0
    vgf2p8affineqb zmm5, zmm5, zmm20, 0x0
    vpxorq zmm8, zmm25, zmmword ptr [r14 + rbx + 0x80]
    vpternlogd zmm5, zmm1, zmm0, 0x96
    vpternlogq zmm8, zmm13, zmm2, 0x96
    vgf2p8affineqb zmm0, zmm8, zmm21, 0x0
    vpxorq zmm1, zmm2, zmm25
    vgf2p8affineqb zmm25, zmm1, zmm20, 0x0
    vpternlogd zmm25, zmm12, zmm0, 0x96
    vmovdqu64 zmm0, zmmword ptr [r15 + rbx + 0xc0]
    vgf2p8affineqb zmm12, zmm8, zmm14, 0x0
    vgf2p8affineqb zmm1, zmm1, zmm24, 0x0
    vpternlogd zmm1, zmm4, zmm12, 0x96
    vmovdqu64 zmm4, zmmword ptr [r10 + rbx + 0x80]
    vgf2p8affineqb zmm12, zmm8, zmm24, 0x0
    vpxorq zmm2, zmm2, zmm13
    vgf2p8affineqb zmm26, zmm2, zmm20, 0x0
    vpternlogd zmm26, zmm28, zmm12, 0x96
    vgf2p8affineqb zmm2, zmm2, zmm21, 0x0
    vgf2p8affineqb zmm4, zmm4, zmm20, 0x0
    vpternlogd zmm4, zmm1, zmm2, 0x96
    vpxorq zmm1, zmm23, zmmword ptr [r14 + rbx + 0xc0]
    vmovdqu64 zmm2, zmmword ptr [r10 + rbx + 0xc0]
    vpternlogq zmm1, zmm0, zmm2, 0x96
    vgf2p8affineqb zmm9, zmm1, zmm21, 0x0
    vpxorq zmm12, zmm2, zmm23
    vgf2p8affineqb zmm23, zmm12, zmm20, 0x0
    vpternlogd zmm23, zmm11, zmm9, 0x96
    vgf2p8affineqb zmm9, zmm22, zmm20, 0x0
    vpxord zmm31, zmm31, zmm9
    vgf2p8affineqb zmm7, zmm7, zmm20, 0x0
    vpxord zmm30, zmm30, zmm7
    vgf2p8affineqb zmm7, zmm8, zmm20, 0x0
    vpxord zmm27, zmm27, zmm7
    vgf2p8affineqb zmm7, zmm1, zmm20, 0x0
    vpxord zmm3, zmm3, zmm7
    vgf2p8affineqb zmm7, zmm1, zmm14, 0x0
    vgf2p8affineqb zmm1, zmm1, zmm24, 0x0
    vgf2p8affineqb zmm8, zmm12, zmm24, 0x0
    vpternlogd zmm8, zmm15, zmm7, 0x96
    vpxorq zmm0, zmm2, zmm0
    vgf2p8affineqb zmm22, zmm0, zmm20, 0x0
    vpternlogd zmm22, zmm10, zmm1, 0x96
    vgf2p8affineqb zmm0, zmm0, zmm21, 0x0
    vmovdqu64 zmm1, zmmword ptr [r10 + rbx + 0xc0]
    vgf2p8affineqb zmm15, zmm1, zmm20, 0x0
    vpternlogd zmm15, zmm8, zmm0, 0x96
    add rsi, 0x20
    add r8, 0x40
    vmovdqa64 zmm10, zmm22
    vmovdqa64 zmm11, zmm23
    vmovdqa64 zmm28, zmm26
    vmovdqa64 zmm12, zmm25
    vmovdqa64 zmm8, zmm19
    vmovdqa64 zmm13, zmm18
    vmovdqa64 zmm7, zmm17
    vmovdqa64 zmm14, zmm16
    cmp rsi, qword ptr [rsp - 0x18]
    jae label
    mov r14, qword ptr [rsi]
    test r9b, r9b
    jne label
    mov rdx, qword ptr [rsi + 0x8]
    mov r15, qword ptr [rsi + 0x10]
    mov r10, qword ptr [rsi + 0x18]
    jmp label

// dyadic block, a = 1
    vmovdqu64 zmm27, zmmword ptr [r15 + rbx]
    vmovdqu64 zmm28, zmmword ptr [r15 + rbx + 0x40]
    vmovdqu64 zmm29, zmmword ptr [r15 + rbx + 0x80]
    vpxorq zmm22, zmm27, zmmword ptr [r14 + rbx]
    vmovdqu64 zmm26, zmmword ptr [r15 + rbx + 0xc0]
    vmovdqu64 zmm24, zmmword ptr [rdx + rbx]
    vmovdqu64 zmm21, zmmword ptr [rdx + rbx + 0x40]
    vmovdqu64 zmm18, zmmword ptr [rdx + rbx + 0x80]
    vmovdqu64 zmm16, zmmword ptr [rdx + rbx + 0xc0]
    vmovdqu64 zmm25, zmmword ptr [r10 + rbx]
    vmovdqu64 zmm23, zmmword ptr [r10 + rbx + 0x40]
    vmovdqu64 zmm19, zmmword ptr [r10 + rbx + 0x80]
    vpternlogq zmm22, zmm24, zmm25, 0x96
    vpbroadcastq zmm17, qword ptr [r8]
    vgf2p8affineqb zmm30, zmm22, zmm17, 0x0
    vpbroadcastq zmm20, qword ptr [r8 + 0x10]
    vpbroadcastq zmm31, qword ptr [r8 + 0x20]
    vgf2p8affineqb zmm0, zmm22, zmm31, 0x0
    vpxorq zmm27, zmm25, zmm27
    vpternlogq zmm7, zmm27, zmm30, 0x96
    vgf2p8affineqb zmm27, zmm27, zmm20, 0x0
    vpternlogd zmm27, zmm6, zmm0, 0x96
    vpxorq zmm0, zmm28, zmmword ptr [r14 + rbx + 0x40]
    vpternlogq zmm0, zmm21, zmm23, 0x96
    vgf2p8affineqb zmm6, zmm0, zmm17, 0x0
    vgf2p8affineqb zmm30, zmm0, zmm31, 0x0
    vpxorq zmm28, zmm23, zmm28
    vpternlogq zmm14, zmm28, zmm6, 0x96
    vgf2p8affineqb zmm28, zmm28, zmm20, 0x0
    vpternlogd zmm28, zmm5, zmm30, 0x96
    vpxorq zmm30, zmm29, zmmword ptr [r14 + rbx + 0x80]
    vmovdqu64 zmm1, zmmword ptr [r10 + rbx + 0xc0]
    vpternlogq zmm30, zmm18, zmm19, 0x96
    vgf2p8affineqb zmm5, zmm30, zmm17, 0x0
    vpxorq zmm6, zmm19, zmm29
    vpternlogq zmm13, zmm6, zmm5, 0x96
    vgf2p8affineqb zmm5, zmm30, zmm31, 0x0
    vgf2p8affineqb zmm29, zmm6, zmm20, 0x0
    vpternlogd zmm29, zmm4, zmm5, 0x96
    vpxorq zmm2, zmm26, zmmword ptr [r14 + rbx + 0xc0]
    vpternlogq zmm2, zmm16, zmm1, 0x96
    vgf2p8affineqb zmm4, zmm2, zmm17, 0x0
    vpxorq zmm5, zmm1, zmm26
    vpternlogq zmm12, zmm5, zmm4, 0x96
    vgf2p8affineqb zmm4, zmm2, zmm31, 0x0
    vgf2p8affineqb zmm26, zmm5, zmm20, 0x0
    vpternlogd zmm26, zmm15, zmm4, 0x96
    vpxorq zmm4, zmm25, zmm24
    vmovdqu64 zmm31, zmmword ptr [rsp + 0x90]
    vpxorq zmm31, zmm31, zmm22
    vgf2p8affineqb zmm5, zmm22, zmm20, 0x0
    vpternlogq zmm8, zmm4, zmm5, 0x96
    vgf2p8affineqb zmm6, zmm4, zmm17, 0x0
    vpternlogd zmm6, zmm27, zmmword ptr [r10 + rbx], 0x96
    vpxorq zmm4, zmm23, zmm21
    vpxorq zmm3, zmm3, zmm0
    vgf2p8affineqb zmm0, zmm0, zmm20, 0x0
    vpternlogq zmm9, zmm4, zmm0, 0x96
    vgf2p8affineqb zmm5, zmm4, zmm17, 0x0
    vpternlogd zmm5, zmm28, zmmword ptr [r10 + rbx + 0x40], 0x96
    vpxorq zmm0, zmm19, zmm18
    vmovdqu64 zmm27, zmmword ptr [rsp + 0x50]
    vpxorq zmm27, zmm27, zmm30
    vgf2p8affineqb zmm4, zmm30, zmm20, 0x0
    vmovdqu64 zmm28, zmmword ptr [rsp + 0x10]
    vpternlogq zmm28, zmm0, zmm4, 0x96
    vgf2p8affineqb zmm4, zmm0, zmm17, 0x0
    vpternlogd zmm4, zmm29, zmmword ptr [r10 + rbx + 0x80], 0x96
    vpxorq zmm0, zmm1, zmm16
    vgf2p8affineqb zmm1, zmm2, zmm20, 0x0
    vpternlogq zmm10, zmm0, zmm1, 0x96
    vgf2p8affineqb zmm15, zmm0, zmm17, 0x0
    vpternlogd zmm15, zmm26, zmmword ptr [r10 + rbx + 0xc0], 0x96
    vpxorq zmm11, zmm11, zmm2
    add rsi, 0x20
    add r8, 0x30
    cmp rsi, rcx
    jae label
    mov r14, qword ptr [rsi]
    test r9b, r9b
    vmovdqu64 zmmword ptr [rsp + 0x90], zmm31
    vmovdqu64 zmmword ptr [rsp + 0x50], zmm27
    vmovdqu64 zmmword ptr [rsp + 0x10], zmm28
    jne label
    mov r15, qword ptr [rsi + 0x8]
    mov rdx, qword ptr [rsi + 0x10]
    mov r10, qword ptr [rsi + 0x18]
    jmp label

// update, 4 rows
    vmovdqu64 zmm4, zmmword ptr [rbx + r8 - 0xc0]
    vgf2p8affineqb zmm5, zmm4, zmm0, 0x0
    vgf2p8affineqb zmm6, zmm4, zmm1, 0x0
    vgf2p8affineqb zmm7, zmm4, zmm2, 0x0
    vgf2p8affineqb zmm4, zmm4, zmm3, 0x0
    vpxord zmm7, zmm7, zmmword ptr [r11 + r8]
    vpxord zmm6, zmm6, zmmword ptr [r10 + r8]
    vpxord zmm5, zmm5, zmmword ptr [rdi + r8]
    vpxord zmm4, zmm4, zmmword ptr [rdx + r8]
    vmovdqu64 zmmword ptr [rdi + r8], zmm5
    vmovdqu64 zmmword ptr [r10 + r8], zmm6
    vmovdqu64 zmmword ptr [r11 + r8], zmm7
    vmovdqu64 zmmword ptr [rdx + r8], zmm4
    vmovdqu64 zmm4, zmmword ptr [rbx + r8 - 0x80]
    vgf2p8affineqb zmm5, zmm4, zmm0, 0x0
    vgf2p8affineqb zmm6, zmm4, zmm1, 0x0
    vgf2p8affineqb zmm7, zmm4, zmm2, 0x0
    vpxord zmm7, zmm7, zmmword ptr [r11 + r8 + 0x40]
    vpxord zmm6, zmm6, zmmword ptr [r10 + r8 + 0x40]
    vpxord zmm5, zmm5, zmmword ptr [rdi + r8 + 0x40]
    vgf2p8affineqb zmm4, zmm4, zmm3, 0x0
    vpxord zmm4, zmm4, zmmword ptr [rdx + r8 + 0x40]
    vmovdqu64 zmmword ptr [rdi + r8 + 0x40], zmm5
    vmovdqu64 zmmword ptr [r10 + r8 + 0x40], zmm6
    vmovdqu64 zmmword ptr [r11 + r8 + 0x40], zmm7
    vmovdqu64 zmmword ptr [rdx + r8 + 0x40], zmm4
    vmovdqu64 zmm4, zmmword ptr [rbx + r8 - 0x40]
    vgf2p8affineqb zmm5, zmm4, zmm0, 0x0
    vgf2p8affineqb zmm6, zmm4, zmm1, 0x0
    vgf2p8affineqb zmm7, zmm4, zmm2, 0x0
    vgf2p8affineqb zmm4, zmm4, zmm3, 0x0
    vpxord zmm7, zmm7, zmmword ptr [r11 + r8 + 0x80]
    vpxord zmm6, zmm6, zmmword ptr [r10 + r8 + 0x80]
    vpxord zmm5, zmm5, zmmword ptr [rdi + r8 + 0x80]
    vpxord zmm4, zmm4, zmmword ptr [rdx + r8 + 0x80]
    vmovdqu64 zmmword ptr [rdi + r8 + 0x80], zmm5
    vmovdqu64 zmmword ptr [r10 + r8 + 0x80], zmm6
    vmovdqu64 zmmword ptr [r11 + r8 + 0x80], zmm7
    vmovdqu64 zmmword ptr [rdx + r8 + 0x80], zmm4
    vmovdqu64 zmm4, zmmword ptr [rbx + r8]
    vgf2p8affineqb zmm5, zmm4, zmm0, 0x0
    vgf2p8affineqb zmm6, zmm4, zmm1, 0x0
    vgf2p8affineqb zmm7, zmm4, zmm2, 0x0
    vgf2p8affineqb zmm4, zmm4, zmm3, 0x0
    vpxord zmm7, zmm7, zmmword ptr [r11 + r8 + 0xc0]
    vpxord zmm6, zmm6, zmmword ptr [r10 + r8 + 0xc0]
    vpxord zmm5, zmm5, zmmword ptr [rdi + r8 + 0xc0]
    vpxord zmm4, zmm4, zmmword ptr [rdx + r8 + 0xc0]
    vmovdqu64 zmmword ptr [rdi + r8 + 0xc0], zmm5
    vmovdqu64 zmmword ptr [r10 + r8 + 0xc0], zmm6
    vmovdqu64 zmmword ptr [r11 + r8 + 0xc0], zmm7
    vmovdqu64 zmmword ptr [rdx + r8 + 0xc0], zmm4
    add r8, 0x100
    cmp r8, rax
    jae label
    test r9b, r9b
    je label

// XOR
    vpxorq zmm3, zmm3, zmmword ptr [r11 + r14]
    vpxorq zmm2, zmm2, zmmword ptr [r11 + r14 + 0x40]
    vpxorq zmm0, zmm0, zmmword ptr [r11 + r14 + 0x80]
    vpxorq zmm1, zmm1, zmmword ptr [r11 + r14 + 0xc0]
    add rbp, 0x8
    cmp rbp, rdi
    jae label
    mov r11, qword ptr [rbp]
    test r9b, r9b
    je label
