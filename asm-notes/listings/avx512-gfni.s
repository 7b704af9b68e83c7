// dense, 4 rows
    vpbroadcastq zmm0, qword ptr [rdx + 4*r15]
    mov rsi, qword ptr [r14 + r15]
    mov r13, qword ptr [r14 + r15 + 0x8]
    vmovdqu64 zmm1, zmmword ptr [rsi + r11]
    vmovdqu64 zmm2, zmmword ptr [rsi + r11 + 0x40]
    vmovdqu64 zmm3, zmmword ptr [rsi + r11 + 0x80]
    vmovdqu64 zmm4, zmmword ptr [rsi + r11 + 0xc0]
    vgf2p8affineqb zmm5, zmm1, zmm0, 0x0
    vgf2p8affineqb zmm6, zmm2, zmm0, 0x0
    vgf2p8affineqb zmm7, zmm3, zmm0, 0x0
    vgf2p8affineqb zmm0, zmm4, zmm0, 0x0
    vpbroadcastq zmm8, qword ptr [rdx + 4*r15 + 0x8]
    vgf2p8affineqb zmm10, zmm1, zmm8, 0x0
    vgf2p8affineqb zmm11, zmm2, zmm8, 0x0
    vgf2p8affineqb zmm16, zmm3, zmm8, 0x0
    vgf2p8affineqb zmm17, zmm4, zmm8, 0x0
    vpbroadcastq zmm8, qword ptr [rdx + 4*r15 + 0x10]
    vpbroadcastq zmm9, qword ptr [rdx + 4*r15 + 0x20]
    vmovdqu64 zmm18, zmmword ptr [r13 + r11]
    vgf2p8affineqb zmm15, zmm18, zmm9, 0x0
    vpternlogd zmm15, zmm31, zmm5, 0x96
    vmovdqu64 zmm31, zmmword ptr [r13 + r11 + 0x40]
    vgf2p8affineqb zmm14, zmm31, zmm9, 0x0
    vpternlogd zmm14, zmm30, zmm6, 0x96
    vmovdqu64 zmm30, zmmword ptr [r13 + r11 + 0x80]
    vgf2p8affineqb zmm12, zmm30, zmm9, 0x0
    vpternlogd zmm12, zmm29, zmm7, 0x96
    vmovdqu64 zmm29, zmmword ptr [r13 + r11 + 0xc0]
    vgf2p8affineqb zmm9, zmm29, zmm9, 0x0
    vpternlogd zmm9, zmm28, zmm0, 0x96
    vpbroadcastq zmm0, qword ptr [rdx + 4*r15 + 0x28]
    vgf2p8affineqb zmm5, zmm1, zmm8, 0x0
    vgf2p8affineqb zmm13, zmm18, zmm0, 0x0
    vpternlogd zmm13, zmm27, zmm10, 0x96
    vgf2p8affineqb zmm27, zmm2, zmm8, 0x0
    vgf2p8affineqb zmm10, zmm31, zmm0, 0x0
    vpternlogd zmm10, zmm26, zmm11, 0x96
    vgf2p8affineqb zmm26, zmm3, zmm8, 0x0
    vgf2p8affineqb zmm28, zmm4, zmm8, 0x0
    vpbroadcastq zmm6, qword ptr [rdx + 4*r15 + 0x18]
    vgf2p8affineqb zmm1, zmm1, zmm6, 0x0
    vgf2p8affineqb zmm19, zmm2, zmm6, 0x0
    vgf2p8affineqb zmm20, zmm3, zmm6, 0x0
    vgf2p8affineqb zmm21, zmm4, zmm6, 0x0
    vgf2p8affineqb zmm8, zmm30, zmm0, 0x0
    vpternlogd zmm8, zmm25, zmm16, 0x96
    vgf2p8affineqb zmm6, zmm29, zmm0, 0x0
    vpternlogd zmm6, zmm24, zmm17, 0x96
    vpbroadcastq zmm0, qword ptr [rdx + 4*r15 + 0x30]
    vgf2p8affineqb zmm11, zmm18, zmm0, 0x0
    vpternlogd zmm11, zmm23, zmm5, 0x96
    vgf2p8affineqb zmm7, zmm31, zmm0, 0x0
    vpternlogd zmm7, zmm22, zmm27, 0x96
    vgf2p8affineqb zmm4, zmm30, zmm0, 0x0
    vpternlogd zmm4, zmm26, zmmword ptr [rsp + 0x110], 0x96
    vgf2p8affineqb zmm3, zmm29, zmm0, 0x0
    vpternlogd zmm3, zmm28, zmmword ptr [rsp + 0x150], 0x96
    vpbroadcastq zmm0, qword ptr [rdx + 4*r15 + 0x38]
    vgf2p8affineqb zmm5, zmm18, zmm0, 0x0
    vpternlogd zmm5, zmm1, zmmword ptr [rsp + 0x50], 0x96
    vgf2p8affineqb zmm2, zmm31, zmm0, 0x0
    vpternlogd zmm2, zmm19, zmmword ptr [rsp + 0x90], 0x96
    vgf2p8affineqb zmm1, zmm30, zmm0, 0x0
    vpternlogd zmm1, zmm20, zmmword ptr [rsp + 0x10], 0x96
    vgf2p8affineqb zmm0, zmm29, zmm0, 0x0
    vpternlogd zmm0, zmm21, zmmword ptr [rsp + 0xd0], 0x96
    add r15, 0x10
    vmovdqa64 zmm16, zmm0
    vmovdqa64 zmm20, zmm3
    vmovdqa64 zmm24, zmm6
    vmovdqa64 zmm28, zmm9
    vmovdqa64 zmm17, zmm1
    vmovdqa64 zmm21, zmm4
    vmovdqa64 zmm25, zmm8
    vmovdqa64 zmm29, zmm12
    vmovdqa64 zmm18, zmm2
    vmovdqa64 zmm22, zmm7
    vmovdqa64 zmm26, zmm10
    vmovdqa64 zmm30, zmm14
    vmovdqa64 zmm19, zmm5
    vmovdqa64 zmm23, zmm11
    vmovdqa64 zmm27, zmm13
    vmovdqa64 zmm31, zmm15
    dec r12
    je label
    vmovdqu64 zmmword ptr [rsp + 0x110], zmm21
    vmovdqu64 zmmword ptr [rsp + 0x150], zmm20
    vmovdqu64 zmmword ptr [rsp + 0x50], zmm19
    vmovdqu64 zmmword ptr [rsp + 0x90], zmm18
    vmovdqu64 zmmword ptr [rsp + 0x10], zmm17
    vmovdqu64 zmmword ptr [rsp + 0xd0], zmm16
    cmp ebx, 0xf
    jbe label

// dense, 1 row
    vpbroadcastq zmm4, qword ptr [r8 + r15]
    mov r10, qword ptr [rcx + r15]
    mov r12, qword ptr [rcx + r15 + 0x8]
    vmovdqu64 zmm5, zmmword ptr [r10 + rax]
    vmovdqu64 zmm6, zmmword ptr [r10 + rax + 0x40]
    vmovdqu64 zmm7, zmmword ptr [r10 + rax + 0x80]
    vmovdqu64 zmm8, zmmword ptr [r10 + rax + 0xc0]
    vgf2p8affineqb zmm5, zmm5, zmm4, 0x0
    vgf2p8affineqb zmm6, zmm6, zmm4, 0x0
    vgf2p8affineqb zmm7, zmm7, zmm4, 0x0
    vgf2p8affineqb zmm4, zmm8, zmm4, 0x0
    vpbroadcastq zmm8, qword ptr [r8 + r15 + 0x8]
    vmovdqu64 zmm9, zmmword ptr [r12 + rax]
    vmovdqu64 zmm10, zmmword ptr [r12 + rax + 0x40]
    vmovdqu64 zmm11, zmmword ptr [r12 + rax + 0x80]
    vmovdqu64 zmm12, zmmword ptr [r12 + rax + 0xc0]
    vgf2p8affineqb zmm9, zmm9, zmm8, 0x0
    vpternlogd zmm3, zmm9, zmm5, 0x96
    vgf2p8affineqb zmm5, zmm10, zmm8, 0x0
    vpternlogd zmm2, zmm5, zmm6, 0x96
    vgf2p8affineqb zmm5, zmm11, zmm8, 0x0
    vpternlogd zmm1, zmm5, zmm7, 0x96
    vgf2p8affineqb zmm5, zmm12, zmm8, 0x0
    vpternlogd zmm0, zmm5, zmm4, 0x96
    add r15, 0x10
    dec r13
    jne label

// dyadic block
    mov rdx, qword ptr [rbx + rsi]
    mov rbp, qword ptr [rbx + rsi + 0x8]
    mov r14, qword ptr [rbx + rsi + 0x10]
    mov rdi, qword ptr [rbx + rsi + 0x18]
    vmovdqu64 zmm21, zmmword ptr [rbp + r12]
    vmovdqu64 zmm24, zmmword ptr [rbp + r12 + 0x40]
    vmovdqu64 zmm23, zmmword ptr [rbp + r12 + 0x80]
    vmovdqu64 zmm18, zmmword ptr [rbp + r12 + 0xc0]
    vpxorq zmm16, zmm21, zmmword ptr [rdx + r12]
    vmovdqu64 zmm22, zmmword ptr [rdi + r12]
    vmovdqu64 zmm25, zmmword ptr [r14 + r12]
    vmovdqu64 zmm26, zmmword ptr [r14 + r12 + 0x40]
    vpternlogq zmm16, zmm25, zmm22, 0x96
    vpbroadcastq zmm17, qword ptr [r11 + rsi]
    vpbroadcastq zmm19, qword ptr [r11 + rsi + 0x8]
    vgf2p8affineqb zmm27, zmm16, zmm19, 0x0
    vpbroadcastq zmm20, qword ptr [r11 + rsi + 0x10]
    vpxorq zmm28, zmm22, zmm21
    vgf2p8affineqb zmm21, zmm28, zmm17, 0x0
    vpternlogd zmm8, zmm21, zmm27, 0x96
    vpbroadcastq zmm21, qword ptr [r11 + rsi + 0x18]
    vgf2p8affineqb zmm27, zmm16, zmm21, 0x0
    vgf2p8affineqb zmm28, zmm28, zmm20, 0x0
    vpternlogd zmm28, zmm0, zmm27, 0x96
    vgf2p8affineqb zmm0, zmm16, zmm20, 0x0
    vpxorq zmm22, zmm22, zmm25
    vgf2p8affineqb zmm25, zmm22, zmm17, 0x0
    vpternlogd zmm9, zmm25, zmm0, 0x96
    vgf2p8affineqb zmm25, zmm22, zmm19, 0x0
    vmovdqu64 zmm0, zmmword ptr [rdi + r12]
    vgf2p8affineqb zmm0, zmm0, zmm17, 0x0
    vpxorq zmm22, zmm24, zmmword ptr [rdx + r12 + 0x40]
    vpternlogd zmm0, zmm28, zmm25, 0x96
    vmovdqu64 zmm25, zmmword ptr [rdi + r12 + 0x40]
    vpternlogq zmm22, zmm26, zmm25, 0x96
    vgf2p8affineqb zmm27, zmm22, zmm19, 0x0
    vpxorq zmm24, zmm25, zmm24
    vgf2p8affineqb zmm28, zmm24, zmm17, 0x0
    vpternlogd zmm10, zmm28, zmm27, 0x96
    vmovdqu64 zmm27, zmmword ptr [rdi + r12 + 0x80]
    vgf2p8affineqb zmm28, zmm22, zmm21, 0x0
    vgf2p8affineqb zmm24, zmm24, zmm20, 0x0
    vpternlogd zmm24, zmm1, zmm28, 0x96
    vmovdqu64 zmm28, zmmword ptr [r14 + r12 + 0x80]
    vgf2p8affineqb zmm1, zmm22, zmm20, 0x0
    vpxorq zmm25, zmm25, zmm26
    vgf2p8affineqb zmm26, zmm25, zmm17, 0x0
    vpternlogd zmm11, zmm26, zmm1, 0x96
    vmovdqu64 zmm1, zmmword ptr [rdi + r12 + 0x40]
    vgf2p8affineqb zmm25, zmm25, zmm19, 0x0
    vgf2p8affineqb zmm1, zmm1, zmm17, 0x0
    vpternlogd zmm1, zmm24, zmm25, 0x96
    vpxorq zmm24, zmm23, zmmword ptr [rdx + r12 + 0x80]
    vpternlogq zmm24, zmm28, zmm27, 0x96
    vgf2p8affineqb zmm25, zmm24, zmm19, 0x0
    vpxorq zmm23, zmm27, zmm23
    vgf2p8affineqb zmm26, zmm23, zmm17, 0x0
    vpternlogd zmm12, zmm26, zmm25, 0x96
    vmovdqu64 zmm25, zmmword ptr [r14 + r12 + 0xc0]
    vgf2p8affineqb zmm26, zmm24, zmm21, 0x0
    vgf2p8affineqb zmm23, zmm23, zmm20, 0x0
    vpternlogd zmm23, zmm2, zmm26, 0x96
    vmovdqu64 zmm2, zmmword ptr [rdi + r12 + 0x80]
    vgf2p8affineqb zmm26, zmm24, zmm20, 0x0
    vpxorq zmm27, zmm27, zmm28
    vgf2p8affineqb zmm28, zmm27, zmm17, 0x0
    vpternlogd zmm13, zmm28, zmm26, 0x96
    vgf2p8affineqb zmm26, zmm27, zmm19, 0x0
    vgf2p8affineqb zmm2, zmm2, zmm17, 0x0
    vpxorq zmm27, zmm18, zmmword ptr [rdx + r12 + 0xc0]
    vpternlogd zmm2, zmm23, zmm26, 0x96
    vmovdqu64 zmm23, zmmword ptr [rdi + r12 + 0xc0]
    vpternlogq zmm27, zmm25, zmm23, 0x96
    vgf2p8affineqb zmm26, zmm27, zmm19, 0x0
    vpxorq zmm18, zmm23, zmm18
    vgf2p8affineqb zmm28, zmm18, zmm17, 0x0
    vpternlogd zmm14, zmm28, zmm26, 0x96
    vgf2p8affineqb zmm21, zmm27, zmm21, 0x0
    vgf2p8affineqb zmm18, zmm18, zmm20, 0x0
    vpternlogd zmm18, zmm3, zmm21, 0x96
    vgf2p8affineqb zmm3, zmm27, zmm20, 0x0
    vpxorq zmm20, zmm23, zmm25
    vgf2p8affineqb zmm21, zmm20, zmm17, 0x0
    vpternlogd zmm15, zmm21, zmm3, 0x96
    vgf2p8affineqb zmm19, zmm20, zmm19, 0x0
    vmovdqu64 zmm3, zmmword ptr [rdi + r12 + 0xc0]
    vgf2p8affineqb zmm3, zmm3, zmm17, 0x0
    vpternlogd zmm3, zmm18, zmm19, 0x96
    vgf2p8affineqb zmm16, zmm16, zmm17, 0x0
    vpxord zmm4, zmm4, zmm16
    vgf2p8affineqb zmm16, zmm22, zmm17, 0x0
    vpxord zmm5, zmm5, zmm16
    vgf2p8affineqb zmm16, zmm24, zmm17, 0x0
    vpxord zmm6, zmm6, zmm16
    vgf2p8affineqb zmm16, zmm27, zmm17, 0x0
    vpxord zmm7, zmm7, zmm16
    add rsi, 0x20
    dec r13
    jne label

// dyadic block, a = 1
    vmovdqu64 zmmword ptr [rsp + 0x30], zmm23
    vmovdqu64 zmmword ptr [rsp + 0x70], zmm22
    vmovdqu64 zmmword ptr [rsp - 0x10], zmm24
    mov rbx, qword ptr [rdx]
    mov r14, qword ptr [rdx + 0x8]
    mov r15, qword ptr [rdx + 0x10]
    mov r13, qword ptr [rdx + 0x18]
    vmovdqu64 zmm27, zmmword ptr [r14 + r8]
    vmovdqu64 zmm30, zmmword ptr [r14 + r8 + 0x40]
    vmovdqu64 zmm31, zmmword ptr [r14 + r8 + 0x80]
    vpxorq zmm22, zmm27, zmmword ptr [rbx + r8]
    vmovdqu64 zmm26, zmmword ptr [r14 + r8 + 0xc0]
    vmovdqu64 zmm24, zmmword ptr [r15 + r8]
    vmovdqu64 zmm21, zmmword ptr [r15 + r8 + 0x40]
    vmovdqu64 zmm18, zmmword ptr [r15 + r8 + 0x80]
    vmovdqu64 zmm16, zmmword ptr [r15 + r8 + 0xc0]
    vmovdqu64 zmm25, zmmword ptr [r13 + r8]
    vmovdqu64 zmm23, zmmword ptr [r13 + r8 + 0x40]
    vmovdqu64 zmm20, zmmword ptr [r13 + r8 + 0x80]
    vpternlogq zmm22, zmm24, zmm25, 0x96
    vpbroadcastq zmm17, qword ptr [rdi]
    vgf2p8affineqb zmm29, zmm22, zmm17, 0x0
    vpbroadcastq zmm19, qword ptr [rdi + 0x8]
    vpbroadcastq zmm28, qword ptr [rdi + 0x10]
    vgf2p8affineqb zmm4, zmm22, zmm28, 0x0
    vpxorq zmm27, zmm25, zmm27
    vpternlogq zmm8, zmm27, zmm29, 0x96
    vgf2p8affineqb zmm27, zmm27, zmm19, 0x0
    vpternlogd zmm27, zmm3, zmm4, 0x96
    vpxorq zmm29, zmm30, zmmword ptr [rbx + r8 + 0x40]
    vpternlogq zmm29, zmm21, zmm23, 0x96
    vgf2p8affineqb zmm3, zmm29, zmm17, 0x0
    vgf2p8affineqb zmm4, zmm29, zmm28, 0x0
    vpxorq zmm30, zmm23, zmm30
    vpternlogq zmm10, zmm30, zmm3, 0x96
    vgf2p8affineqb zmm30, zmm30, zmm19, 0x0
    vpternlogd zmm30, zmm2, zmm4, 0x96
    vpxorq zmm4, zmm31, zmmword ptr [rbx + r8 + 0x80]
    vmovdqu64 zmm5, zmmword ptr [r13 + r8 + 0xc0]
    vpternlogq zmm4, zmm18, zmm20, 0x96
    vgf2p8affineqb zmm2, zmm4, zmm17, 0x0
    vpxorq zmm3, zmm20, zmm31
    vpternlogq zmm12, zmm3, zmm2, 0x96
    vgf2p8affineqb zmm2, zmm4, zmm28, 0x0
    vgf2p8affineqb zmm31, zmm3, zmm19, 0x0
    vpternlogd zmm31, zmm1, zmm2, 0x96
    vpxorq zmm6, zmm26, zmmword ptr [rbx + r8 + 0xc0]
    vpternlogq zmm6, zmm16, zmm5, 0x96
    vgf2p8affineqb zmm1, zmm6, zmm17, 0x0
    vpxorq zmm2, zmm5, zmm26
    vpternlogq zmm14, zmm2, zmm1, 0x96
    vgf2p8affineqb zmm1, zmm6, zmm28, 0x0
    vgf2p8affineqb zmm26, zmm2, zmm19, 0x0
    vpternlogd zmm26, zmm0, zmm1, 0x96
    vpxorq zmm0, zmm25, zmm24
    vmovdqu64 zmm24, zmmword ptr [rsp - 0x10]
    vpxorq zmm24, zmm24, zmm22
    vgf2p8affineqb zmm1, zmm22, zmm19, 0x0
    vmovdqu64 zmm22, zmmword ptr [rsp + 0x70]
    vpternlogq zmm9, zmm0, zmm1, 0x96
    vgf2p8affineqb zmm3, zmm0, zmm17, 0x0
    vpternlogd zmm3, zmm27, zmmword ptr [r13 + r8], 0x96
    vpxorq zmm0, zmm23, zmm21
    vmovdqu64 zmm23, zmmword ptr [rsp + 0x30]
    vpxorq zmm22, zmm22, zmm29
    vgf2p8affineqb zmm1, zmm29, zmm19, 0x0
    vpternlogq zmm11, zmm0, zmm1, 0x96
    vgf2p8affineqb zmm2, zmm0, zmm17, 0x0
    vpternlogd zmm2, zmm30, zmmword ptr [r13 + r8 + 0x40], 0x96
    vpxorq zmm0, zmm20, zmm18
    vpxorq zmm23, zmm23, zmm4
    vgf2p8affineqb zmm1, zmm4, zmm19, 0x0
    vpternlogq zmm13, zmm0, zmm1, 0x96
    vgf2p8affineqb zmm1, zmm0, zmm17, 0x0
    vpternlogd zmm1, zmm31, zmmword ptr [r13 + r8 + 0x80], 0x96
    vpxorq zmm0, zmm5, zmm16
    vgf2p8affineqb zmm4, zmm6, zmm19, 0x0
    vpternlogq zmm15, zmm0, zmm4, 0x96
    vgf2p8affineqb zmm0, zmm0, zmm17, 0x0
    vpternlogd zmm0, zmm26, zmmword ptr [r13 + r8 + 0xc0], 0x96
    vpxorq zmm7, zmm7, zmm6
    add rdx, 0x20
    add rdi, 0x18
    dec r9
    jne label

// update, 4 rows
    prefetcht0 byte ptr [r12 + r13 - 0xc0]
    prefetcht0 byte ptr [r12 + r13 - 0x80]
    prefetcht0 byte ptr [r12 + r13 - 0x40]
    prefetcht0 byte ptr [r12 + r13]
    vmovdqu64 zmm4, zmmword ptr [r12 + r13 - 0x1c0]
    vgf2p8affineqb zmm5, zmm4, zmm0, 0x0
    vgf2p8affineqb zmm6, zmm4, zmm1, 0x0
    vgf2p8affineqb zmm7, zmm4, zmm2, 0x0
    vgf2p8affineqb zmm4, zmm4, zmm3, 0x0
    vpxord zmm7, zmm7, zmmword ptr [r11 + r13]
    vpxord zmm6, zmm6, zmmword ptr [r10 + r13]
    vpxord zmm5, zmm5, zmmword ptr [r9 + r13]
    vpxord zmm4, zmm4, zmmword ptr [rbx + r13]
    vmovdqu64 zmmword ptr [r9 + r13], zmm5
    vmovdqu64 zmmword ptr [r10 + r13], zmm6
    vmovdqu64 zmmword ptr [r11 + r13], zmm7
    vmovdqu64 zmmword ptr [rbx + r13], zmm4
    vmovdqu64 zmm4, zmmword ptr [r12 + r13 - 0x180]
    vgf2p8affineqb zmm5, zmm4, zmm0, 0x0
    vgf2p8affineqb zmm6, zmm4, zmm1, 0x0
    vgf2p8affineqb zmm7, zmm4, zmm2, 0x0
    vpxord zmm7, zmm7, zmmword ptr [r11 + r13 + 0x40]
    vpxord zmm6, zmm6, zmmword ptr [r10 + r13 + 0x40]
    vpxord zmm5, zmm5, zmmword ptr [r9 + r13 + 0x40]
    vgf2p8affineqb zmm4, zmm4, zmm3, 0x0
    vpxord zmm4, zmm4, zmmword ptr [rbx + r13 + 0x40]
    vmovdqu64 zmmword ptr [r9 + r13 + 0x40], zmm5
    vmovdqu64 zmmword ptr [r10 + r13 + 0x40], zmm6
    vmovdqu64 zmmword ptr [r11 + r13 + 0x40], zmm7
    vmovdqu64 zmmword ptr [rbx + r13 + 0x40], zmm4
    vmovdqu64 zmm4, zmmword ptr [r12 + r13 - 0x140]
    vgf2p8affineqb zmm5, zmm4, zmm0, 0x0
    vgf2p8affineqb zmm6, zmm4, zmm1, 0x0
    vgf2p8affineqb zmm7, zmm4, zmm2, 0x0
    vgf2p8affineqb zmm4, zmm4, zmm3, 0x0
    vpxord zmm7, zmm7, zmmword ptr [r11 + r13 + 0x80]
    vpxord zmm6, zmm6, zmmword ptr [r10 + r13 + 0x80]
    vpxord zmm5, zmm5, zmmword ptr [r9 + r13 + 0x80]
    vpxord zmm4, zmm4, zmmword ptr [rbx + r13 + 0x80]
    vmovdqu64 zmmword ptr [r9 + r13 + 0x80], zmm5
    vmovdqu64 zmmword ptr [r10 + r13 + 0x80], zmm6
    vmovdqu64 zmmword ptr [r11 + r13 + 0x80], zmm7
    vmovdqu64 zmmword ptr [rbx + r13 + 0x80], zmm4
    vmovdqu64 zmm4, zmmword ptr [r12 + r13 - 0x100]
    vgf2p8affineqb zmm5, zmm4, zmm0, 0x0
    vgf2p8affineqb zmm6, zmm4, zmm1, 0x0
    vgf2p8affineqb zmm7, zmm4, zmm2, 0x0
    vgf2p8affineqb zmm4, zmm4, zmm3, 0x0
    vpxord zmm7, zmm7, zmmword ptr [r11 + r13 + 0xc0]
    vpxord zmm6, zmm6, zmmword ptr [r10 + r13 + 0xc0]
    vpxord zmm5, zmm5, zmmword ptr [r9 + r13 + 0xc0]
    vpxord zmm4, zmm4, zmmword ptr [rbx + r13 + 0xc0]
    vmovdqu64 zmmword ptr [r9 + r13 + 0xc0], zmm5
    vmovdqu64 zmmword ptr [r10 + r13 + 0xc0], zmm6
    vmovdqu64 zmmword ptr [r11 + r13 + 0xc0], zmm7
    vmovdqu64 zmmword ptr [rbx + r13 + 0xc0], zmm4
    add r13, 0x100
    cmp r13, r14
    jbe label

// XOR
    mov r9, qword ptr [rax]
    mov rbp, qword ptr [rax + 0x8]
    vmovdqu64 zmm4, zmmword ptr [rbp + rcx]
    vmovdqu64 zmm5, zmmword ptr [rbp + rcx + 0x40]
    vmovdqu64 zmm6, zmmword ptr [rbp + rcx + 0x80]
    vmovdqu64 zmm7, zmmword ptr [rbp + rcx + 0xc0]
    vpternlogq zmm3, zmm4, zmmword ptr [r9 + rcx], 0x96
    vpternlogq zmm2, zmm5, zmmword ptr [r9 + rcx + 0x40], 0x96
    vpternlogq zmm1, zmm6, zmmword ptr [r9 + rcx + 0x80], 0x96
    vpternlogq zmm0, zmm7, zmmword ptr [r9 + rcx + 0xc0], 0x96
    add rax, 0x10
    dec r11
    jne label

// 10+4, fixed width
    sub rbp, -0x80
    mov rsi, qword ptr [rsp - 0x10]
    add rsi, rdx
    vmovdqu64 zmm13, zmmword ptr [r8 + rdx]
    vmovdqu64 zmm14, zmmword ptr [r8 + rdx + 0x40]
    vpxorq zmm15, zmm13, zmmword ptr [rdi + rdx]
    vmovdqu64 zmm16, zmmword ptr [r9 + rdx]
    vmovdqu64 zmm17, zmmword ptr [r9 + rdx + 0x40]
    vmovdqu64 zmm18, zmmword ptr [r10 + rdx]
    vmovdqu64 zmm19, zmmword ptr [r10 + rdx + 0x40]
    vpternlogq zmm15, zmm16, zmm18, 0x96
    vgf2p8affineqb zmm12, zmm15, zmm0, 0x0
    vgf2p8affineqb zmm20, zmm15, zmm1, 0x0
    vgf2p8affineqb zmm21, zmm15, zmm2, 0x0
    vgf2p8affineqb zmm15, zmm15, zmm3, 0x0
    vpxorq zmm13, zmm18, zmm13
    vgf2p8affineqb zmm22, zmm13, zmm0, 0x0
    vpxorq zmm20, zmm20, zmm22
    vgf2p8affineqb zmm13, zmm13, zmm2, 0x0
    vpxorq zmm13, zmm15, zmm13
    vpxorq zmm15, zmm18, zmm16
    vgf2p8affineqb zmm16, zmm15, zmm0, 0x0
    vpxorq zmm16, zmm21, zmm16
    vgf2p8affineqb zmm15, zmm15, zmm1, 0x0
    vmovdqu64 zmm18, zmmword ptr [r10 + rdx]
    vmovdqu64 zmm21, zmmword ptr [r10 + rdx + 0x40]
    vgf2p8affineqb zmm18, zmm18, zmm0, 0x0
    vpternlogq zmm18, zmm13, zmm15, 0x96
    vpxorq zmm15, zmm14, zmmword ptr [rdi + rdx + 0x40]
    vpternlogq zmm15, zmm17, zmm19, 0x96
    vgf2p8affineqb zmm13, zmm15, zmm0, 0x0
    vgf2p8affineqb zmm22, zmm15, zmm1, 0x0
    vgf2p8affineqb zmm23, zmm15, zmm2, 0x0
    vgf2p8affineqb zmm15, zmm15, zmm3, 0x0
    vpxorq zmm14, zmm19, zmm14
    vgf2p8affineqb zmm24, zmm14, zmm0, 0x0
    vpxorq zmm22, zmm22, zmm24
    vgf2p8affineqb zmm14, zmm14, zmm2, 0x0
    vpxorq zmm14, zmm15, zmm14
    vpxorq zmm15, zmm19, zmm17
    vgf2p8affineqb zmm17, zmm15, zmm0, 0x0
    vpxorq zmm17, zmm23, zmm17
    vgf2p8affineqb zmm15, zmm15, zmm1, 0x0
    vgf2p8affineqb zmm19, zmm21, zmm0, 0x0
    vpternlogq zmm19, zmm14, zmm15, 0x96
    vmovdqu64 zmm14, zmmword ptr [rbx + rdx]
    vmovdqu64 zmm15, zmmword ptr [rbx + rdx + 0x40]
    vpxorq zmm21, zmm14, zmmword ptr [r11 + rdx]
    vmovdqu64 zmm23, zmmword ptr [r14 + rdx]
    vmovdqu64 zmm24, zmmword ptr [r14 + rdx + 0x40]
    vmovdqu64 zmm25, zmmword ptr [r15 + rdx]
    vmovdqu64 zmm26, zmmword ptr [r15 + rdx + 0x40]
    vpternlogq zmm21, zmm23, zmm25, 0x96
    vgf2p8affineqb zmm27, zmm21, zmm4, 0x0
    vgf2p8affineqb zmm28, zmm21, zmm5, 0x0
    vgf2p8affineqb zmm29, zmm21, zmm6, 0x0
    vgf2p8affineqb zmm21, zmm21, zmm7, 0x0
    vpxorq zmm14, zmm25, zmm14
    vgf2p8affineqb zmm30, zmm14, zmm4, 0x0
    vpternlogq zmm30, zmm20, zmm28, 0x96
    vgf2p8affineqb zmm14, zmm14, zmm6, 0x0
    vpternlogq zmm14, zmm18, zmm21, 0x96
    vpxorq zmm18, zmm25, zmm23
    vgf2p8affineqb zmm20, zmm18, zmm4, 0x0
    vpternlogq zmm20, zmm16, zmm29, 0x96
    vgf2p8affineqb zmm16, zmm18, zmm5, 0x0
    vmovdqu64 zmm18, zmmword ptr [r15 + rdx]
    vmovdqu64 zmm21, zmmword ptr [r15 + rdx + 0x40]
    vgf2p8affineqb zmm18, zmm18, zmm4, 0x0
    vpternlogq zmm18, zmm14, zmm16, 0x96
    vpxorq zmm14, zmm15, zmmword ptr [r11 + rdx + 0x40]
    vpternlogq zmm14, zmm24, zmm26, 0x96
    vgf2p8affineqb zmm23, zmm14, zmm4, 0x0
    vgf2p8affineqb zmm16, zmm14, zmm5, 0x0
    vgf2p8affineqb zmm25, zmm14, zmm6, 0x0
    vgf2p8affineqb zmm14, zmm14, zmm7, 0x0
    vpxorq zmm15, zmm26, zmm15
    vgf2p8affineqb zmm28, zmm15, zmm4, 0x0
    vpternlogq zmm28, zmm22, zmm16, 0x96
    vgf2p8affineqb zmm15, zmm15, zmm6, 0x0
    vpternlogq zmm15, zmm19, zmm14, 0x96
    vpxorq zmm14, zmm26, zmm24
    vgf2p8affineqb zmm19, zmm14, zmm4, 0x0
    vpternlogq zmm19, zmm17, zmm25, 0x96
    vgf2p8affineqb zmm14, zmm14, zmm5, 0x0
    vgf2p8affineqb zmm21, zmm21, zmm4, 0x0
    vpternlogq zmm21, zmm15, zmm14, 0x96
    vmovdqu64 zmm14, zmmword ptr [r13 + rdx]
    vmovdqu64 zmm15, zmmword ptr [r13 + rdx + 0x40]
    vpxorq zmm17, zmm14, zmmword ptr [r12 + rdx]
    vgf2p8affineqb zmm16, zmm17, zmm8, 0x0
    vpternlogq zmm16, zmm12, zmm27, 0x96
    vgf2p8affineqb zmm12, zmm17, zmm9, 0x0
    vgf2p8affineqb zmm14, zmm17, zmm10, 0x0
    vgf2p8affineqb zmm17, zmm17, zmm11, 0x0
    vmovdqu64 zmm22, zmmword ptr [r13 + rdx]
    vmovdqu64 zmm24, zmmword ptr [r13 + rdx + 0x40]
    vgf2p8affineqb zmm25, zmm22, zmm8, 0x0
    vpternlogq zmm25, zmm30, zmm12, 0x96
    vgf2p8affineqb zmm12, zmm22, zmm10, 0x0
    vpternlogq zmm12, zmm18, zmm17, 0x96
    vpxorq zmm18, zmm15, zmmword ptr [r12 + rdx + 0x40]
    vgf2p8affineqb zmm17, zmm18, zmm8, 0x0
    vpternlogq zmm17, zmm13, zmm23, 0x96
    vgf2p8affineqb zmm13, zmm18, zmm9, 0x0
    vgf2p8affineqb zmm15, zmm18, zmm10, 0x0
    vgf2p8affineqb zmm18, zmm18, zmm11, 0x0
    vgf2p8affineqb zmm22, zmm24, zmm8, 0x0
    vpternlogq zmm22, zmm28, zmm13, 0x96
    vgf2p8affineqb zmm13, zmm24, zmm10, 0x0
    vpternlogq zmm13, zmm21, zmm18, 0x96
    vpternlogq zmm14, zmm12, zmm20, 0x96
    vpternlogq zmm16, zmm25, zmm14, 0x96
    vpxorq zmm18, zmm12, zmm25
    vpternlogq zmm15, zmm13, zmm19, 0x96
    vpternlogq zmm17, zmm22, zmm15, 0x96
    vpxorq zmm19, zmm13, zmm22
    cmp byte ptr [rsp - 0x8], 0x3
    jne label
    vmovdqu64 zmmword ptr [rsi], zmm16
    vmovdqu64 zmmword ptr [rsi + 0x40], zmm17
    mov rsi, qword ptr [rsp - 0x30]
    vmovdqu64 zmmword ptr [rsi + rdx], zmm18
    vmovdqu64 zmmword ptr [rsi + rdx + 0x40], zmm19
    mov rsi, qword ptr [rsp - 0x20]
    vmovdqu64 zmmword ptr [rsi + rdx], zmm14
    vmovdqu64 zmmword ptr [rsi + rdx + 0x40], zmm15
    mov rsi, qword ptr [rsp - 0x28]
    vmovdqu64 zmmword ptr [rsi + rdx], zmm12
    vmovdqu64 zmmword ptr [rsi + rdx + 0x40], zmm13
    cmp rdx, rax
    je label
    cmp rax, rbp
    mov rdx, rbp
    cmovb rdx, rax
    jmp label

// 10 into 1, fixed width
    vmovdqu64 zmm10, zmmword ptr [rdi + rdx]
    vmovdqu64 zmm11, zmmword ptr [rdi + rdx + 0x40]
    vmovdqu64 zmm12, zmmword ptr [rdi + rdx + 0x80]
    vmovdqu64 zmm13, zmmword ptr [rdi + rdx + 0xc0]
    vgf2p8affineqb zmm10, zmm10, zmm0, 0x0
    vgf2p8affineqb zmm11, zmm11, zmm0, 0x0
    vgf2p8affineqb zmm12, zmm12, zmm0, 0x0
    vgf2p8affineqb zmm13, zmm13, zmm0, 0x0
    vmovdqu64 zmm14, zmmword ptr [r8 + rdx]
    vmovdqu64 zmm15, zmmword ptr [r8 + rdx + 0x40]
    vmovdqu64 zmm16, zmmword ptr [r8 + rdx + 0x80]
    vmovdqu64 zmm17, zmmword ptr [r8 + rdx + 0xc0]
    vgf2p8affineqb zmm14, zmm14, zmm1, 0x0
    vpxorq zmm10, zmm10, zmm14
    vgf2p8affineqb zmm14, zmm15, zmm1, 0x0
    vpxorq zmm11, zmm11, zmm14
    vgf2p8affineqb zmm14, zmm16, zmm1, 0x0
    vpxorq zmm12, zmm12, zmm14
    vgf2p8affineqb zmm14, zmm17, zmm1, 0x0
    vpxorq zmm13, zmm13, zmm14
    vmovdqu64 zmm14, zmmword ptr [r9 + rdx]
    vmovdqu64 zmm15, zmmword ptr [r9 + rdx + 0x40]
    vmovdqu64 zmm16, zmmword ptr [r9 + rdx + 0x80]
    vmovdqu64 zmm17, zmmword ptr [r9 + rdx + 0xc0]
    vgf2p8affineqb zmm14, zmm14, zmm2, 0x0
    vgf2p8affineqb zmm15, zmm15, zmm2, 0x0
    vgf2p8affineqb zmm16, zmm16, zmm2, 0x0
    vgf2p8affineqb zmm17, zmm17, zmm2, 0x0
    vmovdqu64 zmm18, zmmword ptr [r10 + rdx]
    vmovdqu64 zmm19, zmmword ptr [r10 + rdx + 0x40]
    vmovdqu64 zmm20, zmmword ptr [r10 + rdx + 0x80]
    vmovdqu64 zmm21, zmmword ptr [r10 + rdx + 0xc0]
    vgf2p8affineqb zmm18, zmm18, zmm3, 0x0
    vpternlogq zmm18, zmm10, zmm14, 0x96
    vgf2p8affineqb zmm10, zmm19, zmm3, 0x0
    vpternlogq zmm10, zmm11, zmm15, 0x96
    vgf2p8affineqb zmm11, zmm20, zmm3, 0x0
    vpternlogq zmm11, zmm12, zmm16, 0x96
    vgf2p8affineqb zmm12, zmm21, zmm3, 0x0
    vpternlogq zmm12, zmm13, zmm17, 0x96
    vmovdqu64 zmm13, zmmword ptr [r11 + rdx]
    vmovdqu64 zmm14, zmmword ptr [r11 + rdx + 0x40]
    vmovdqu64 zmm15, zmmword ptr [r11 + rdx + 0x80]
    vmovdqu64 zmm16, zmmword ptr [r11 + rdx + 0xc0]
    vgf2p8affineqb zmm13, zmm13, zmm4, 0x0
    vgf2p8affineqb zmm14, zmm14, zmm4, 0x0
    vgf2p8affineqb zmm15, zmm15, zmm4, 0x0
    vgf2p8affineqb zmm16, zmm16, zmm4, 0x0
    vmovdqu64 zmm17, zmmword ptr [rbx + rdx]
    vmovdqu64 zmm19, zmmword ptr [rbx + rdx + 0x40]
    vmovdqu64 zmm20, zmmword ptr [rbx + rdx + 0x80]
    vmovdqu64 zmm21, zmmword ptr [rbx + rdx + 0xc0]
    vgf2p8affineqb zmm17, zmm17, zmm5, 0x0
    vpternlogq zmm17, zmm18, zmm13, 0x96
    vgf2p8affineqb zmm13, zmm19, zmm5, 0x0
    vpternlogq zmm13, zmm10, zmm14, 0x96
    vgf2p8affineqb zmm10, zmm20, zmm5, 0x0
    vpternlogq zmm10, zmm11, zmm15, 0x96
    vgf2p8affineqb zmm11, zmm21, zmm5, 0x0
    vpternlogq zmm11, zmm12, zmm16, 0x96
    vmovdqu64 zmm12, zmmword ptr [r14 + rdx]
    vmovdqu64 zmm14, zmmword ptr [r14 + rdx + 0x40]
    vmovdqu64 zmm15, zmmword ptr [r14 + rdx + 0x80]
    vmovdqu64 zmm16, zmmword ptr [r14 + rdx + 0xc0]
    vgf2p8affineqb zmm12, zmm12, zmm6, 0x0
    vgf2p8affineqb zmm14, zmm14, zmm6, 0x0
    vgf2p8affineqb zmm15, zmm15, zmm6, 0x0
    vgf2p8affineqb zmm16, zmm16, zmm6, 0x0
    vmovdqu64 zmm18, zmmword ptr [r15 + rdx]
    vmovdqu64 zmm19, zmmword ptr [r15 + rdx + 0x40]
    vmovdqu64 zmm20, zmmword ptr [r15 + rdx + 0x80]
    vmovdqu64 zmm21, zmmword ptr [r15 + rdx + 0xc0]
    vgf2p8affineqb zmm18, zmm18, zmm7, 0x0
    vpternlogq zmm18, zmm17, zmm12, 0x96
    vgf2p8affineqb zmm17, zmm19, zmm7, 0x0
    vpternlogq zmm17, zmm13, zmm14, 0x96
    vgf2p8affineqb zmm14, zmm20, zmm7, 0x0
    vpternlogq zmm14, zmm10, zmm15, 0x96
    vgf2p8affineqb zmm15, zmm21, zmm7, 0x0
    vpternlogq zmm15, zmm11, zmm16, 0x96
    vmovdqu64 zmm10, zmmword ptr [r12 + rdx]
    vmovdqu64 zmm11, zmmword ptr [r12 + rdx + 0x40]
    vmovdqu64 zmm12, zmmword ptr [r12 + rdx + 0x80]
    vmovdqu64 zmm13, zmmword ptr [r12 + rdx + 0xc0]
    vgf2p8affineqb zmm10, zmm10, zmm8, 0x0
    vgf2p8affineqb zmm11, zmm11, zmm8, 0x0
    vgf2p8affineqb zmm16, zmm12, zmm8, 0x0
    vgf2p8affineqb zmm19, zmm13, zmm8, 0x0
    vmovdqu64 zmm12, zmmword ptr [rbp + rdx]
    vmovdqu64 zmm20, zmmword ptr [rbp + rdx + 0x40]
    vmovdqu64 zmm21, zmmword ptr [rbp + rdx + 0x80]
    vmovdqu64 zmm22, zmmword ptr [rbp + rdx + 0xc0]
    vgf2p8affineqb zmm13, zmm12, zmm9, 0x0
    vpternlogq zmm13, zmm18, zmm10, 0x96
    vgf2p8affineqb zmm12, zmm20, zmm9, 0x0
    vpternlogq zmm12, zmm17, zmm11, 0x96
    vgf2p8affineqb zmm10, zmm21, zmm9, 0x0
    vpternlogq zmm10, zmm14, zmm16, 0x96
    vgf2p8affineqb zmm11, zmm22, zmm9, 0x0
    vpternlogq zmm11, zmm15, zmm19, 0x96
    cmp byte ptr [rsp - 0x58], 0x3
    jne label
    vmovdqu64 zmmword ptr [rax + rdx], zmm13
    vmovdqu64 zmmword ptr [rax + rdx + 0x40], zmm12
    vmovdqu64 zmmword ptr [rax + rdx + 0x80], zmm10
    vmovdqu64 zmmword ptr [rax + rdx + 0xc0], zmm11
    cmp rdx, qword ptr [rsp - 0x70]
    je label
    mov rcx, qword ptr [rsp - 0x70]
    cmp rcx, r13
    mov rdx, r13
    cmovb rdx, rcx
    add r13, 0x100
    jmp label

// two columns with addends
    vpbroadcastq zmm8, qword ptr [r11]
    vgf2p8affineqb zmm7, zmm7, zmm8, 0x0
    vpxord zmm19, zmm19, zmm7
    vgf2p8affineqb zmm6, zmm6, zmm8, 0x0
    vpxord zmm18, zmm18, zmm6
    vgf2p8affineqb zmm4, zmm4, zmm8, 0x0
    vpxord zmm17, zmm17, zmm4
    vgf2p8affineqb zmm3, zmm3, zmm8, 0x0
    vpxord zmm16, zmm16, zmm3
    add r11, 0x8
    shr rbx, 0x2
    shr r14, 0x2
    vpbroadcastq zmm3, qword ptr [r8]
    vgf2p8affineqb zmm4, zmm0, zmm3, 0x0
    vgf2p8affineqb zmm6, zmm1, zmm3, 0x0
    vgf2p8affineqb zmm7, zmm2, zmm3, 0x0
    vgf2p8affineqb zmm3, zmm5, zmm3, 0x0
    vpbroadcastq zmm8, qword ptr [r8 + 0x20]
    vgf2p8affineqb zmm15, zmm19, zmm8, 0x0
    vpternlogd zmm15, zmm31, zmm4, 0x96
    vgf2p8affineqb zmm14, zmm18, zmm8, 0x0
    vpternlogd zmm14, zmm30, zmm6, 0x96
    vgf2p8affineqb zmm12, zmm17, zmm8, 0x0
    vpternlogd zmm12, zmm28, zmm7, 0x96
    vgf2p8affineqb zmm11, zmm16, zmm8, 0x0
    vpternlogd zmm11, zmm26, zmm3, 0x96
    vpbroadcastq zmm3, qword ptr [r8 + 0x8]
    vgf2p8affineqb zmm4, zmm0, zmm3, 0x0
    vgf2p8affineqb zmm6, zmm1, zmm3, 0x0
    vgf2p8affineqb zmm7, zmm2, zmm3, 0x0
    vgf2p8affineqb zmm3, zmm5, zmm3, 0x0
    vpbroadcastq zmm9, qword ptr [r8 + 0x28]
    vgf2p8affineqb zmm13, zmm19, zmm9, 0x0
    vpternlogd zmm13, zmm29, zmm4, 0x96
    vgf2p8affineqb zmm10, zmm18, zmm9, 0x0
    vpternlogd zmm10, zmm27, zmm6, 0x96
    vgf2p8affineqb zmm8, zmm17, zmm9, 0x0
    vpternlogd zmm8, zmm24, zmm7, 0x96
    vgf2p8affineqb zmm7, zmm16, zmm9, 0x0
    vpternlogd zmm7, zmm22, zmm3, 0x96
    vpbroadcastq zmm3, qword ptr [r8 + 0x10]
    vgf2p8affineqb zmm4, zmm0, zmm3, 0x0
    vgf2p8affineqb zmm22, zmm1, zmm3, 0x0
    vgf2p8affineqb zmm24, zmm2, zmm3, 0x0
    vgf2p8affineqb zmm26, zmm5, zmm3, 0x0
    vpbroadcastq zmm3, qword ptr [r8 + 0x30]
    vgf2p8affineqb zmm9, zmm19, zmm3, 0x0
    vpternlogd zmm9, zmm25, zmm4, 0x96
    vgf2p8affineqb zmm6, zmm18, zmm3, 0x0
    vpternlogd zmm6, zmm23, zmm22, 0x96
    vgf2p8affineqb zmm4, zmm17, zmm3, 0x0
    vpternlogd zmm4, zmm20, zmm24, 0x96
    vgf2p8affineqb zmm3, zmm16, zmm3, 0x0
    vpternlogd zmm3, zmm26, zmmword ptr [rsp + 0x10], 0x96
    vpbroadcastq zmm20, qword ptr [r8 + 0x18]
    vgf2p8affineqb zmm0, zmm0, zmm20, 0x0
    vgf2p8affineqb zmm1, zmm1, zmm20, 0x0
    vgf2p8affineqb zmm22, zmm2, zmm20, 0x0
    vgf2p8affineqb zmm20, zmm5, zmm20, 0x0
    vpbroadcastq zmm23, qword ptr [r8 + 0x38]
    vgf2p8affineqb zmm5, zmm19, zmm23, 0x0
    vpternlogd zmm5, zmm21, zmm0, 0x96
    vgf2p8affineqb zmm2, zmm18, zmm23, 0x0
    vpternlogd zmm2, zmm1, zmmword ptr [rsp - 0x30], 0x96
    vgf2p8affineqb zmm1, zmm17, zmm23, 0x0
    vpternlogd zmm1, zmm22, zmmword ptr [rsp + 0x50], 0x96
    vgf2p8affineqb zmm0, zmm16, zmm23, 0x0
    vpternlogd zmm0, zmm20, zmmword ptr [rsp + 0x90], 0x96
    add r9, 0x10
    add r8, 0x40
    add rdi, -0x2
    vmovdqa64 zmm16, zmm0
    vmovdqa64 zmm18, zmm3
    vmovdqa64 zmm22, zmm7
    vmovdqa64 zmm26, zmm11
    vmovdqa64 zmm17, zmm1
    vmovdqa64 zmm20, zmm4
    vmovdqa64 zmm24, zmm8
    vmovdqa64 zmm28, zmm12
    vmovdqa64 zmm19, zmm2
    vmovdqa64 zmm23, zmm6
    vmovdqa64 zmm27, zmm10
    vmovdqa64 zmm30, zmm14
    vmovdqa64 zmm21, zmm5
    vmovdqa64 zmm25, zmm9
    vmovdqa64 zmm29, zmm13
    vmovdqa64 zmm31, zmm15
    cmp rdi, 0x1
    jbe label
    mov r12, qword ptr [r9]
    vmovdqu64 zmm0, zmmword ptr [r12 + rdx]
    vmovdqu64 zmm1, zmmword ptr [r12 + rdx + 0x40]
    vmovdqu64 zmm2, zmmword ptr [r12 + rdx + 0x80]
    vmovdqu64 zmm5, zmmword ptr [r12 + rdx + 0xc0]
    test bl, 0x1
    vmovdqu64 zmmword ptr [rsp + 0x90], zmm16
    vmovdqu64 zmmword ptr [rsp + 0x50], zmm17
    vmovdqu64 zmmword ptr [rsp + 0x10], zmm18
    vmovdqu64 zmmword ptr [rsp - 0x30], zmm19
    je label
    mov r12, qword ptr [rcx]
    vmovdqu64 zmm7, zmmword ptr [r12 + rdx]
    vmovdqu64 zmm6, zmmword ptr [r12 + rdx + 0x40]
    vmovdqu64 zmm4, zmmword ptr [r12 + rdx + 0x80]
    vmovdqu64 zmm3, zmmword ptr [r12 + rdx + 0xc0]
    add rcx, 0x8
    test r14b, 0x1
    jne label
    vpbroadcastq zmm8, qword ptr [r11]
    vgf2p8affineqb zmm7, zmm7, zmm8, 0x0
    vpxord zmm0, zmm0, zmm7
    vgf2p8affineqb zmm6, zmm6, zmm8, 0x0
    vpxord zmm1, zmm1, zmm6
    vgf2p8affineqb zmm4, zmm4, zmm8, 0x0
    vpxord zmm2, zmm2, zmm4
    vgf2p8affineqb zmm3, zmm3, zmm8, 0x0
    vpxord zmm5, zmm5, zmm3
    add r11, 0x8
    mov r12, qword ptr [r9 + 0x8]
    vmovdqu64 zmm19, zmmword ptr [r12 + rdx]
    vmovdqu64 zmm18, zmmword ptr [r12 + rdx + 0x40]
    vmovdqu64 zmm17, zmmword ptr [r12 + rdx + 0x80]
    vmovdqu64 zmm16, zmmword ptr [r12 + rdx + 0xc0]
    test bl, 0x2
    je label
    mov r12, qword ptr [rcx]
    vmovdqu64 zmm7, zmmword ptr [r12 + rdx]
    vmovdqu64 zmm6, zmmword ptr [r12 + rdx + 0x40]
    vmovdqu64 zmm4, zmmword ptr [r12 + rdx + 0x80]
    vmovdqu64 zmm3, zmmword ptr [r12 + rdx + 0xc0]
    add rcx, 0x8
    test r14b, 0x2
    jne label

// dyadic block and CRC32C
    mov r13, qword ptr [r14 + rax]
    vmovdqu64 zmm10, zmmword ptr [r13 + r8]
    vmovdqa64 zmm11, zmmword ptr [rsp + 8*rax + 0x200]
    vmovdqa64 zmm12, zmmword ptr [rsp + 8*rax + 0x240]
    vmovdqa64 zmm13, zmmword ptr [rsp + 8*rax + 0x280]
    vmovdqa64 zmm14, zmmword ptr [rsp + 8*rax + 0x2c0]
    vpclmulqdq zmm15, zmm11, zmm0, 0x0
    vpclmulqdq zmm11, zmm11, zmm1, 0x11
    vpternlogq zmm11, zmm15, zmm10, 0x96
    vpclmulqdq zmm15, zmm11, zmm0, 0x0
    vpclmulqdq zmm11, zmm11, zmm1, 0x11
    vpternlogq zmm11, zmm15, zmmword ptr [r13 + r8 + 0x40], 0x96
    vmovdqa64 zmmword ptr [rsp + 8*rax + 0x200], zmm11
    mov r12, qword ptr [r14 + rax + 0x8]
    vmovdqu64 zmm11, zmmword ptr [r12 + r8]
    vpclmulqdq zmm15, zmm12, zmm0, 0x0
    vpclmulqdq zmm12, zmm12, zmm1, 0x11
    vpternlogq zmm12, zmm15, zmm11, 0x96
    vpclmulqdq zmm15, zmm12, zmm0, 0x0
    vpclmulqdq zmm12, zmm12, zmm1, 0x11
    vpternlogq zmm12, zmm15, zmmword ptr [r12 + r8 + 0x40], 0x96
    vmovdqa64 zmmword ptr [rsp + 8*rax + 0x240], zmm12
    mov r9, qword ptr [r14 + rax + 0x10]
    vmovdqu64 zmm12, zmmword ptr [r9 + r8]
    vpclmulqdq zmm15, zmm13, zmm0, 0x0
    vpclmulqdq zmm13, zmm13, zmm1, 0x11
    vpternlogq zmm13, zmm15, zmm12, 0x96
    vpclmulqdq zmm15, zmm13, zmm0, 0x0
    vpclmulqdq zmm13, zmm13, zmm1, 0x11
    vpternlogq zmm13, zmm15, zmmword ptr [r9 + r8 + 0x40], 0x96
    vmovdqa64 zmmword ptr [rsp + 8*rax + 0x280], zmm13
    mov rsi, qword ptr [r14 + rax + 0x18]
    vmovdqu64 zmm13, zmmword ptr [rsi + r8]
    vpclmulqdq zmm15, zmm14, zmm0, 0x0
    vpclmulqdq zmm14, zmm14, zmm1, 0x11
    vpternlogq zmm14, zmm15, zmm13, 0x96
    vpclmulqdq zmm15, zmm14, zmm0, 0x0
    vpclmulqdq zmm14, zmm14, zmm1, 0x11
    vpternlogq zmm14, zmm15, zmmword ptr [rsi + r8 + 0x40], 0x96
    vmovdqa64 zmmword ptr [rsp + 8*rax + 0x2c0], zmm14
    vpxorq zmm10, zmm11, zmm10
    vpbroadcastq zmm11, qword ptr [rbx + rax]
    vpternlogq zmm10, zmm12, zmm13, 0x96
    vgf2p8affineqb zmm12, zmm10, zmm11, 0x0
    vpbroadcastq zmm13, qword ptr [rbx + rax + 0x8]
    vpxord zmm2, zmm2, zmm12
    vgf2p8affineqb zmm12, zmm10, zmm13, 0x0
    vpbroadcastq zmm14, qword ptr [rbx + rax + 0x10]
    vgf2p8affineqb zmm15, zmm10, zmm14, 0x0
    vpbroadcastq zmm16, qword ptr [rbx + rax + 0x18]
    vgf2p8affineqb zmm10, zmm10, zmm16, 0x0
    vmovdqu64 zmm17, zmmword ptr [rsi + r8]
    vpxorq zmm18, zmm17, zmmword ptr [r12 + r8]
    vgf2p8affineqb zmm19, zmm18, zmm11, 0x0
    vpternlogd zmm6, zmm19, zmm12, 0x96
    vgf2p8affineqb zmm12, zmm18, zmm14, 0x0
    vpxorq zmm17, zmm17, zmmword ptr [r9 + r8]
    vpternlogd zmm12, zmm3, zmm10, 0x96
    vgf2p8affineqb zmm3, zmm17, zmm11, 0x0
    vpternlogd zmm7, zmm3, zmm15, 0x96
    vgf2p8affineqb zmm10, zmm17, zmm13, 0x0
    vmovdqu64 zmm3, zmmword ptr [rsi + r8]
    vmovdqu64 zmm15, zmmword ptr [rsi + r8 + 0x40]
    vgf2p8affineqb zmm3, zmm3, zmm11, 0x0
    vpternlogd zmm3, zmm12, zmm10, 0x96
    vmovdqu64 zmm10, zmmword ptr [r12 + r8 + 0x40]
    vpxorq zmm12, zmm10, zmmword ptr [r13 + r8 + 0x40]
    vmovdqu64 zmm17, zmmword ptr [r9 + r8 + 0x40]
    vmovdqu64 zmm18, zmmword ptr [rsi + r8 + 0x40]
    vpternlogq zmm12, zmm17, zmm18, 0x96
    vgf2p8affineqb zmm19, zmm12, zmm11, 0x0
    vpxord zmm4, zmm4, zmm19
    vgf2p8affineqb zmm19, zmm12, zmm13, 0x0
    vgf2p8affineqb zmm20, zmm12, zmm14, 0x0
    vgf2p8affineqb zmm12, zmm12, zmm16, 0x0
    vpxorq zmm10, zmm18, zmm10
    vgf2p8affineqb zmm16, zmm10, zmm11, 0x0
    vpternlogd zmm8, zmm16, zmm19, 0x96
    vgf2p8affineqb zmm10, zmm10, zmm14, 0x0
    vpternlogd zmm10, zmm5, zmm12, 0x96
    vpxorq zmm5, zmm18, zmm17
    vgf2p8affineqb zmm12, zmm5, zmm11, 0x0
    vpternlogd zmm9, zmm12, zmm20, 0x96
    vgf2p8affineqb zmm12, zmm5, zmm13, 0x0
    vgf2p8affineqb zmm5, zmm15, zmm11, 0x0
    vpternlogd zmm5, zmm10, zmm12, 0x96
    add rax, 0x20
    dec rdi
    jne label
