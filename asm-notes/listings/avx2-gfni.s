// dense, 4 rows
    mov r14, qword ptr [r13 + r11]
    vmovdqu ymm9, ymmword ptr [r14 + rsi]
    vmovdqu ymm8, ymmword ptr [r14 + rsi + 0x20]
    vpbroadcastq ymm10, qword ptr [r8 + 4*r11]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm7, ymm11, ymm7
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm5, ymm10, ymm5
    vpbroadcastq ymm10, qword ptr [r8 + 4*r11 + 0x8]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm6, ymm11, ymm6
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm3, ymm10, ymm3
    vpbroadcastq ymm10, qword ptr [r8 + 4*r11 + 0x10]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm4, ymm11, ymm4
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm2, ymm10, ymm2
    vpbroadcastq ymm10, qword ptr [r8 + 4*r11 + 0x18]
    vgf2p8affineqb ymm9, ymm9, ymm10, 0x0
    vpxor ymm1, ymm9, ymm1
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm0, ymm8, ymm0
    mov r14, qword ptr [r13 + r11 + 0x8]
    vmovdqu ymm9, ymmword ptr [r14 + rsi]
    vmovdqu ymm8, ymmword ptr [r14 + rsi + 0x20]
    vpbroadcastq ymm10, qword ptr [r8 + 4*r11 + 0x20]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm7, ymm11, ymm7
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm5, ymm10, ymm5
    vpbroadcastq ymm10, qword ptr [r8 + 4*r11 + 0x28]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm6, ymm11, ymm6
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm3, ymm10, ymm3
    vpbroadcastq ymm10, qword ptr [r8 + 4*r11 + 0x30]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm4, ymm11, ymm4
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm2, ymm10, ymm2
    vpbroadcastq ymm10, qword ptr [r8 + 4*r11 + 0x38]
    vgf2p8affineqb ymm9, ymm9, ymm10, 0x0
    vpxor ymm1, ymm9, ymm1
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm0, ymm8, ymm0
    add r11, 0x10
    dec rbx
    je label
    cmp edi, 0xf
    jbe label

// dense, 1 row
    mov r15, qword ptr [rcx + r8]
    vpbroadcastq ymm4, qword ptr [r13 + r8]
    vmovdqu ymm5, ymmword ptr [r15 + rax]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm3, ymm3, ymm5
    vmovdqu ymm5, ymmword ptr [r15 + rax + 0x20]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm2, ymm2, ymm5
    vmovdqu ymm5, ymmword ptr [r15 + rax + 0x40]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm1, ymm1, ymm5
    vmovdqu ymm5, ymmword ptr [r15 + rax + 0x60]
    vgf2p8affineqb ymm4, ymm5, ymm4, 0x0
    vpxor ymm0, ymm0, ymm4
    mov r15, qword ptr [rcx + r8 + 0x8]
    vpbroadcastq ymm4, qword ptr [r13 + r8 + 0x8]
    vmovdqu ymm5, ymmword ptr [r15 + rax]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm3, ymm3, ymm5
    vmovdqu ymm5, ymmword ptr [r15 + rax + 0x20]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm2, ymm2, ymm5
    vmovdqu ymm5, ymmword ptr [r15 + rax + 0x40]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm1, ymm1, ymm5
    vmovdqu ymm5, ymmword ptr [r15 + rax + 0x60]
    vgf2p8affineqb ymm4, ymm5, ymm4, 0x0
    vpxor ymm0, ymm0, ymm4
    add r8, 0x10
    dec r14
    jne label

// dyadic block
    mov r8, qword ptr [rsi + rdx]
    mov r14, qword ptr [rsi + rdx + 0x8]
    mov rdi, qword ptr [rsi + rdx + 0x10]
    mov rbx, qword ptr [rsi + rdx + 0x18]
    vmovdqu ymm8, ymmword ptr [r14 + r12]
    vmovdqu ymm9, ymmword ptr [r14 + r12 + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [r8 + r12]
    vpxor ymm8, ymm8, ymmword ptr [rdi + r12]
    vpxor ymm10, ymm8, ymmword ptr [rbx + r12]
    vpxor ymm8, ymm9, ymmword ptr [r8 + r12 + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rdi + r12 + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rbx + r12 + 0x20]
    vpbroadcastq ymm9, qword ptr [r11 + rdx]
    vgf2p8affineqb ymm11, ymm10, ymm9, 0x0
    vpxor ymm3, ymm11, ymm3
    vgf2p8affineqb ymm9, ymm8, ymm9, 0x0
    vpxor ymm2, ymm9, ymm2
    vpbroadcastq ymm9, qword ptr [r11 + rdx + 0x8]
    vgf2p8affineqb ymm11, ymm10, ymm9, 0x0
    vpxor ymm5, ymm11, ymm5
    vgf2p8affineqb ymm9, ymm8, ymm9, 0x0
    vpxor ymm4, ymm9, ymm4
    vpbroadcastq ymm9, qword ptr [r11 + rdx + 0x10]
    vgf2p8affineqb ymm11, ymm10, ymm9, 0x0
    vpxor ymm7, ymm11, ymm7
    vgf2p8affineqb ymm9, ymm8, ymm9, 0x0
    vpxor ymm6, ymm9, ymm6
    vpbroadcastq ymm9, qword ptr [r11 + rdx + 0x18]
    vgf2p8affineqb ymm10, ymm10, ymm9, 0x0
    vpxor ymm1, ymm10, ymm1
    vgf2p8affineqb ymm8, ymm8, ymm9, 0x0
    vpxor ymm0, ymm8, ymm0
    vmovdqu ymm8, ymmword ptr [rbx + r12]
    vmovdqu ymm9, ymmword ptr [rbx + r12 + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [r14 + r12]
    vpxor ymm9, ymm9, ymmword ptr [r14 + r12 + 0x20]
    vpbroadcastq ymm10, qword ptr [r11 + rdx]
    vgf2p8affineqb ymm11, ymm8, ymm10, 0x0
    vpxor ymm5, ymm11, ymm5
    vgf2p8affineqb ymm10, ymm9, ymm10, 0x0
    vpxor ymm4, ymm10, ymm4
    vpbroadcastq ymm10, qword ptr [r11 + rdx + 0x10]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm1, ymm8, ymm1
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm0, ymm8, ymm0
    vmovdqu ymm8, ymmword ptr [rbx + r12]
    vmovdqu ymm9, ymmword ptr [rbx + r12 + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rdi + r12]
    vpxor ymm9, ymm9, ymmword ptr [rdi + r12 + 0x20]
    vpbroadcastq ymm10, qword ptr [r11 + rdx]
    vgf2p8affineqb ymm11, ymm8, ymm10, 0x0
    vpxor ymm7, ymm11, ymm7
    vgf2p8affineqb ymm10, ymm9, ymm10, 0x0
    vpxor ymm6, ymm10, ymm6
    vpbroadcastq ymm10, qword ptr [r11 + rdx + 0x8]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm1, ymm8, ymm1
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm0, ymm8, ymm0
    vmovdqu ymm8, ymmword ptr [rbx + r12]
    vmovdqu ymm9, ymmword ptr [rbx + r12 + 0x20]
    vpbroadcastq ymm10, qword ptr [r11 + rdx]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm1, ymm8, ymm1
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm0, ymm8, ymm0
    add rdx, 0x20
    dec r13
    jne label

// dyadic block, a = 1
    mov r15, qword ptr [rax]
    mov r14, qword ptr [rax + 0x8]
    mov rbx, qword ptr [rax + 0x10]
    mov rdi, qword ptr [rax + 0x18]
    vmovdqu ymm8, ymmword ptr [r14 + rbp]
    vmovdqu ymm9, ymmword ptr [r14 + rbp + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [r15 + rbp]
    vpxor ymm8, ymm8, ymmword ptr [rbx + rbp]
    vpxor ymm8, ymm8, ymmword ptr [rdi + rbp]
    vpxor ymm9, ymm9, ymmword ptr [r15 + rbp + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [rbx + rbp + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [rdi + rbp + 0x20]
    vpxor ymm3, ymm8, ymm3
    vpxor ymm1, ymm9, ymm1
    vpbroadcastq ymm10, qword ptr [r12]
    vgf2p8affineqb ymm11, ymm8, ymm10, 0x0
    vpxor ymm5, ymm11, ymm5
    vgf2p8affineqb ymm10, ymm9, ymm10, 0x0
    vpxor ymm4, ymm10, ymm4
    vpbroadcastq ymm10, qword ptr [r12 + 0x8]
    vgf2p8affineqb ymm11, ymm8, ymm10, 0x0
    vpxor ymm7, ymm11, ymm7
    vgf2p8affineqb ymm10, ymm9, ymm10, 0x0
    vpxor ymm6, ymm10, ymm6
    vpbroadcastq ymm10, qword ptr [r12 + 0x10]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm2, ymm8, ymm2
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm0, ymm8, ymm0
    vmovdqu ymm8, ymmword ptr [rdi + rbp]
    vmovdqu ymm9, ymmword ptr [rdi + rbp + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [r14 + rbp]
    vpxor ymm9, ymm9, ymmword ptr [r14 + rbp + 0x20]
    vpxor ymm5, ymm8, ymm5
    vpxor ymm4, ymm9, ymm4
    vpbroadcastq ymm10, qword ptr [r12 + 0x8]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm2, ymm8, ymm2
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm0, ymm8, ymm0
    vmovdqu ymm8, ymmword ptr [rdi + rbp]
    vmovdqu ymm9, ymmword ptr [rdi + rbp + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rbx + rbp]
    vpxor ymm9, ymm9, ymmword ptr [rbx + rbp + 0x20]
    vpxor ymm7, ymm8, ymm7
    vpxor ymm6, ymm9, ymm6
    vpbroadcastq ymm10, qword ptr [r12]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm2, ymm8, ymm2
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm0, ymm8, ymm0
    vxorps ymm2, ymm2, ymmword ptr [rdi + rbp]
    vxorps ymm0, ymm0, ymmword ptr [rdi + rbp + 0x20]
    add rax, 0x20
    add r12, 0x18
    dec r10
    jne label

// update, 4 rows
    prefetcht0 byte ptr [rsi + rdi + 0x100]
    vmovdqu ymm5, ymmword ptr [rsi + rdi]
    vmovdqu ymm4, ymmword ptr [rsi + rdi + 0x20]
    vgf2p8affineqb ymm6, ymm5, ymm0, 0x0
    vgf2p8affineqb ymm7, ymm4, ymm0, 0x0
    vxorps ymm7, ymm7, ymmword ptr [r8 + rdi + 0x20]
    vxorps ymm6, ymm6, ymmword ptr [r8 + rdi]
    vmovups ymmword ptr [r8 + rdi], ymm6
    vmovups ymmword ptr [r8 + rdi + 0x20], ymm7
    vgf2p8affineqb ymm6, ymm5, ymm1, 0x0
    vgf2p8affineqb ymm7, ymm4, ymm1, 0x0
    vxorps ymm7, ymm7, ymmword ptr [r9 + rdi + 0x20]
    vxorps ymm6, ymm6, ymmword ptr [r9 + rdi]
    vmovups ymmword ptr [r9 + rdi], ymm6
    vmovups ymmword ptr [r9 + rdi + 0x20], ymm7
    vgf2p8affineqb ymm6, ymm5, ymm2, 0x0
    vgf2p8affineqb ymm7, ymm4, ymm2, 0x0
    vpxor ymm7, ymm7, ymmword ptr [r10 + rdi + 0x20]
    vpxor ymm6, ymm6, ymmword ptr [r10 + rdi]
    vmovdqu ymmword ptr [r10 + rdi], ymm6
    vmovdqu ymmword ptr [r10 + rdi + 0x20], ymm7
    vgf2p8affineqb ymm5, ymm5, ymm3, 0x0
    vgf2p8affineqb ymm4, ymm4, ymm3, 0x0
    vpxor ymm4, ymm4, ymmword ptr [r11 + rdi + 0x20]
    vpxor ymm5, ymm5, ymmword ptr [r11 + rdi]
    vmovdqu ymmword ptr [r11 + rdi], ymm5
    vmovdqu ymmword ptr [r11 + rdi + 0x20], ymm4
    add rdi, 0x40
    cmp rdi, r15
    jbe label

// XOR
    mov r11, qword ptr [rcx]
    vxorps ymm3, ymm3, ymmword ptr [r11 + rax]
    vxorps ymm2, ymm2, ymmword ptr [r11 + rax + 0x20]
    vxorps ymm1, ymm1, ymmword ptr [r11 + rax + 0x40]
    vxorps ymm0, ymm0, ymmword ptr [r11 + rax + 0x60]
    mov r11, qword ptr [rcx + 0x8]
    vxorps ymm3, ymm3, ymmword ptr [r11 + rax]
    vxorps ymm2, ymm2, ymmword ptr [r11 + rax + 0x20]
    vxorps ymm1, ymm1, ymmword ptr [r11 + rax + 0x40]
    vxorps ymm0, ymm0, ymmword ptr [r11 + rax + 0x60]
    add rcx, 0x10
    dec r8
    jne label
