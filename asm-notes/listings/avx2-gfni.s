// dense, 4 rows
    mov rax, qword ptr [r13]
    lea rdi, [rax + r15]
    prefetcht0 byte ptr [r10 + rdi]
    vmovdqu ymm9, ymmword ptr [rax + r15]
    vmovdqu ymm8, ymmword ptr [rax + r15 + 0x20]
    vpbroadcastq ymm10, qword ptr [rbp]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm1, ymm11, ymm1
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm0, ymm10, ymm0
    vpbroadcastq ymm10, qword ptr [rbp + 0x10]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm3, ymm11, ymm3
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm2, ymm10, ymm2
    vpbroadcastq ymm10, qword ptr [rbp + 0x20]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm5, ymm11, ymm5
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm4, ymm10, ymm4
    vpbroadcastq ymm10, qword ptr [rbp + 0x30]
    vgf2p8affineqb ymm9, ymm9, ymm10, 0x0
    vpxor ymm7, ymm9, ymm7
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm6, ymm8, ymm6
    mov rax, qword ptr [r13 + 0x8]
    lea rdi, [rax + r15]
    prefetcht0 byte ptr [r10 + rdi]
    vmovdqu ymm9, ymmword ptr [rax + r15]
    vmovdqu ymm8, ymmword ptr [rax + r15 + 0x20]
    vpbroadcastq ymm10, qword ptr [rbp + 0x40]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm1, ymm11, ymm1
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm0, ymm10, ymm0
    vpbroadcastq ymm10, qword ptr [rbp + 0x50]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm3, ymm11, ymm3
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm2, ymm10, ymm2
    vpbroadcastq ymm10, qword ptr [rbp + 0x60]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm5, ymm11, ymm5
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm4, ymm10, ymm4
    vpbroadcastq ymm10, qword ptr [rbp + 0x70]
    vgf2p8affineqb ymm9, ymm9, ymm10, 0x0
    vpxor ymm7, ymm9, ymm7
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm6, ymm8, ymm6
    sub rbp, -0x80
    add r13, 0x10
    cmp r13, r12
    jb label

// dense, 1 row
    mov rbp, qword ptr [r13]
    lea r14, [r10 + rbp]
    prefetcht0 byte ptr [rax + r14]
    prefetcht0 byte ptr [rax + r14 + 0x40]
    vpbroadcastq ymm4, qword ptr [r12]
    vmovdqu ymm5, ymmword ptr [rbp + r10]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm0, ymm0, ymm5
    vmovdqu ymm5, ymmword ptr [rbp + r10 + 0x20]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm1, ymm1, ymm5
    vmovdqu ymm5, ymmword ptr [rbp + r10 + 0x40]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm2, ymm2, ymm5
    vmovdqu ymm5, ymmword ptr [rbp + r10 + 0x60]
    vgf2p8affineqb ymm4, ymm5, ymm4, 0x0
    vpxor ymm3, ymm3, ymm4
    mov r14, qword ptr [r13 + 0x8]
    lea rbp, [r14 + r10]
    prefetcht0 byte ptr [rax + rbp]
    vpbroadcastq ymm4, qword ptr [r12 + 0x10]
    prefetcht0 byte ptr [rax + rbp + 0x40]
    vmovdqu ymm5, ymmword ptr [r14 + r10]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm0, ymm0, ymm5
    vmovdqu ymm5, ymmword ptr [r14 + r10 + 0x20]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm1, ymm1, ymm5
    vmovdqu ymm5, ymmword ptr [r14 + r10 + 0x40]
    vgf2p8affineqb ymm5, ymm5, ymm4, 0x0
    vpxor ymm2, ymm2, ymm5
    vmovdqu ymm5, ymmword ptr [r14 + r10 + 0x60]
    vgf2p8affineqb ymm4, ymm5, ymm4, 0x0
    vpxor ymm3, ymm3, ymm4
    add r12, 0x20
    add r13, 0x10
    cmp r13, rbx
    jb label

// dyadic block
    mov rdi, qword ptr [r8]
    lea rdx, [rdi + rbx]
    prefetcht0 byte ptr [r10 + rdx]
    mov rdx, qword ptr [r8 + 0x8]
    lea r9, [rdx + rbx]
    prefetcht0 byte ptr [r10 + r9]
    mov rbp, qword ptr [r8 + 0x10]
    lea r9, [rbp + rbx]
    prefetcht0 byte ptr [r10 + r9]
    mov r11, qword ptr [r8 + 0x18]
    lea r9, [r11 + rbx]
    vmovdqu ymm8, ymmword ptr [rdx + rbx]
    vmovdqu ymm10, ymmword ptr [rdx + rbx + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rdi + rbx]
    vpxor ymm8, ymm8, ymmword ptr [rbp + rbx]
    vpxor ymm9, ymm8, ymmword ptr [r11 + rbx]
    vpxor ymm8, ymm10, ymmword ptr [rdi + rbx + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rbp + rbx + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [r11 + rbx + 0x20]
    prefetcht0 byte ptr [r10 + r9]
    vpbroadcastq ymm10, qword ptr [rax]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm0, ymm11, ymm0
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm1, ymm10, ymm1
    vpbroadcastq ymm10, qword ptr [rax + 0x10]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm3, ymm11, ymm3
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm5, ymm10, ymm5
    vpbroadcastq ymm10, qword ptr [rax + 0x20]
    vgf2p8affineqb ymm11, ymm9, ymm10, 0x0
    vpxor ymm2, ymm11, ymm2
    vgf2p8affineqb ymm10, ymm8, ymm10, 0x0
    vpxor ymm4, ymm10, ymm4
    vpbroadcastq ymm10, qword ptr [rax + 0x30]
    vgf2p8affineqb ymm9, ymm9, ymm10, 0x0
    vpxor ymm6, ymm9, ymm6
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm7, ymm8, ymm7
    vmovdqu ymm8, ymmword ptr [r11 + rbx]
    vmovdqu ymm9, ymmword ptr [r11 + rbx + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rdx + rbx]
    vpxor ymm9, ymm9, ymmword ptr [rdx + rbx + 0x20]
    vpbroadcastq ymm10, qword ptr [rax]
    vgf2p8affineqb ymm11, ymm8, ymm10, 0x0
    vpxor ymm3, ymm11, ymm3
    vgf2p8affineqb ymm10, ymm9, ymm10, 0x0
    vpxor ymm5, ymm10, ymm5
    vpbroadcastq ymm10, qword ptr [rax + 0x20]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm6, ymm8, ymm6
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm7, ymm8, ymm7
    vmovdqu ymm8, ymmword ptr [r11 + rbx]
    vmovdqu ymm9, ymmword ptr [r11 + rbx + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rbp + rbx]
    vpxor ymm9, ymm9, ymmword ptr [rbp + rbx + 0x20]
    vpbroadcastq ymm10, qword ptr [rax]
    vgf2p8affineqb ymm11, ymm8, ymm10, 0x0
    vpxor ymm2, ymm11, ymm2
    vgf2p8affineqb ymm10, ymm9, ymm10, 0x0
    vpxor ymm4, ymm10, ymm4
    vpbroadcastq ymm10, qword ptr [rax + 0x10]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm6, ymm8, ymm6
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm7, ymm8, ymm7
    vmovdqu ymm8, ymmword ptr [r11 + rbx]
    vmovdqu ymm9, ymmword ptr [r11 + rbx + 0x20]
    vpbroadcastq ymm10, qword ptr [rax]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm6, ymm8, ymm6
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm7, ymm8, ymm7
    add r8, 0x20
    add rax, 0x40
    cmp r8, rsi
    jb label

// dyadic block, a = 1
    mov r9, qword ptr [r8]
    lea rdx, [r9 + rbx]
    prefetcht0 byte ptr [r10 + rdx]
    mov rdx, qword ptr [r8 + 0x8]
    lea r11, [rdx + rbx]
    prefetcht0 byte ptr [r10 + r11]
    mov rbp, qword ptr [r8 + 0x10]
    lea r11, [rbp + rbx]
    prefetcht0 byte ptr [r10 + r11]
    mov r11, qword ptr [r8 + 0x18]
    lea rdi, [r11 + rbx]
    vmovdqu ymm8, ymmword ptr [rdx + rbx]
    vmovdqu ymm9, ymmword ptr [rdx + rbx + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [r9 + rbx]
    vpxor ymm8, ymm8, ymmword ptr [rbp + rbx]
    vpxor ymm8, ymm8, ymmword ptr [r11 + rbx]
    vpxor ymm9, ymm9, ymmword ptr [r9 + rbx + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [rbp + rbx + 0x20]
    vpxor ymm9, ymm9, ymmword ptr [r11 + rbx + 0x20]
    prefetcht0 byte ptr [r10 + rdi]
    vpxor ymm0, ymm8, ymm0
    vpxor ymm1, ymm9, ymm1
    vpbroadcastq ymm10, qword ptr [rax]
    vgf2p8affineqb ymm11, ymm8, ymm10, 0x0
    vpxor ymm3, ymm11, ymm3
    vgf2p8affineqb ymm10, ymm9, ymm10, 0x0
    vpxor ymm5, ymm10, ymm5
    vpbroadcastq ymm10, qword ptr [rax + 0x10]
    vgf2p8affineqb ymm11, ymm8, ymm10, 0x0
    vpxor ymm2, ymm11, ymm2
    vgf2p8affineqb ymm10, ymm9, ymm10, 0x0
    vpxor ymm4, ymm10, ymm4
    vpbroadcastq ymm10, qword ptr [rax + 0x20]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm6, ymm8, ymm6
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm7, ymm8, ymm7
    vmovdqu ymm8, ymmword ptr [r11 + rbx]
    vmovdqu ymm9, ymmword ptr [r11 + rbx + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rdx + rbx]
    vpxor ymm9, ymm9, ymmword ptr [rdx + rbx + 0x20]
    vpxor ymm3, ymm8, ymm3
    vpxor ymm5, ymm9, ymm5
    vpbroadcastq ymm10, qword ptr [rax + 0x10]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm6, ymm8, ymm6
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm7, ymm8, ymm7
    vmovdqu ymm8, ymmword ptr [r11 + rbx]
    vmovdqu ymm9, ymmword ptr [r11 + rbx + 0x20]
    vpxor ymm8, ymm8, ymmword ptr [rbp + rbx]
    vpxor ymm9, ymm9, ymmword ptr [rbp + rbx + 0x20]
    vpxor ymm2, ymm8, ymm2
    vpxor ymm4, ymm9, ymm4
    vpbroadcastq ymm10, qword ptr [rax]
    vgf2p8affineqb ymm8, ymm8, ymm10, 0x0
    vpxor ymm6, ymm8, ymm6
    vgf2p8affineqb ymm8, ymm9, ymm10, 0x0
    vpxor ymm7, ymm8, ymm7
    vxorps ymm6, ymm6, ymmword ptr [r11 + rbx]
    vxorps ymm7, ymm7, ymmword ptr [r11 + rbx + 0x20]
    add r8, 0x20
    add rax, 0x30
    cmp r8, rsi
    jb label

// update, 4 rows
    prefetcht0 byte ptr [r10 + r14]
    vmovdqu ymm5, ymmword ptr [rsi + r14]
    vmovdqu ymm4, ymmword ptr [rsi + r14 + 0x20]
    vgf2p8affineqb ymm6, ymm5, ymm0, 0x0
    vgf2p8affineqb ymm7, ymm4, ymm0, 0x0
    test rax, rax
    je label
    vxorps ymm7, ymm7, ymmword ptr [rdi + r14 + 0x20]
    vxorps ymm6, ymm6, ymmword ptr [rdi + r14]
    vmovups ymmword ptr [rdi + r14], ymm6
    vmovups ymmword ptr [rdi + r14 + 0x20], ymm7
    vgf2p8affineqb ymm6, ymm5, ymm1, 0x0
    vgf2p8affineqb ymm7, ymm4, ymm1, 0x0
    test rax, rax
    je label
    vxorps ymm7, ymm7, ymmword ptr [r9 + r14 + 0x20]
    vxorps ymm6, ymm6, ymmword ptr [r9 + r14]
    vmovups ymmword ptr [r9 + r14], ymm6
    vmovups ymmword ptr [r9 + r14 + 0x20], ymm7
    vgf2p8affineqb ymm6, ymm5, ymm2, 0x0
    vgf2p8affineqb ymm7, ymm4, ymm2, 0x0
    test rax, rax
    je label
    vpxor ymm7, ymm7, ymmword ptr [r11 + r14 + 0x20]
    vpxor ymm6, ymm6, ymmword ptr [r11 + r14]
    vmovdqu ymmword ptr [r11 + r14], ymm6
    vmovdqu ymmword ptr [r11 + r14 + 0x20], ymm7
    vgf2p8affineqb ymm5, ymm5, ymm3, 0x0
    vgf2p8affineqb ymm4, ymm4, ymm3, 0x0
    test rax, rax
    je label
    vpxor ymm4, ymm4, ymmword ptr [rdx + r14 + 0x20]
    vpxor ymm5, ymm5, ymmword ptr [rdx + r14]
    vmovdqu ymmword ptr [rdx + r14], ymm5
    vmovdqu ymmword ptr [rdx + r14 + 0x20], ymm4
    add r14, 0x40
    mov r15, r14
    sub r15, rbx
    ja label
    jmp label

// XOR
    mov r9, qword ptr [rbp]
    lea rcx, [r9 + rbx]
    prefetcht0 byte ptr [rax + rcx]
    vxorps ymm0, ymm0, ymmword ptr [r9 + rbx]
    prefetcht0 byte ptr [rax + rcx + 0x40]
    vxorps ymm1, ymm1, ymmword ptr [r9 + rbx + 0x20]
    vxorps ymm2, ymm2, ymmword ptr [r9 + rbx + 0x40]
    vxorps ymm3, ymm3, ymmword ptr [r9 + rbx + 0x60]
    add rbp, 0x8
    cmp rbp, rdi
    jb label
