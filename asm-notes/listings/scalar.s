// dense, 4 rows
    add r15, 0x8
    mov rax, r15
    cmp r15, qword ptr [rsp - 0x78]
    ja label
    mov rax, qword ptr [rsp + 0x60]
    mov rax, qword ptr [rax]
    mov rax, qword ptr [rax + r15]
    mov rcx, rax
    shr rcx, 0x2
    and rcx, rbx
    mov r9, rcx
    shl r9, 0x8
    sub r9, rcx
    mov rcx, rax
    shr rcx, 0x3
    and rcx, rbx
    mov r8, rcx
    shl r8, 0x8
    sub r8, rcx
    mov rcx, rax
    shr rcx, 0x4
    and rcx, rbx
    mov rsi, rcx
    shl rsi, 0x8
    sub rsi, rcx
    mov rcx, rax
    shr rcx, 0x5
    and rcx, rbx
    mov rdx, rcx
    shl rdx, 0x8
    sub rdx, rcx
    mov rdi, rax
    shr rdi, 0x6
    and rdi, rbx
    mov rcx, rdi
    shl rcx, 0x8
    sub rcx, rdi
    movq xmm1, rax
    movdqa xmm2, xmm1
    psrlq xmm2, 0x1
    punpcklqdq xmm1, xmm2
    pand xmm1, xmm0
    movdqa xmm3, xmm1
    psllq xmm3, 0x8
    psubq xmm3, xmm1
    pshufd xmm1, xmm3, 0x4e
    mov rdi, qword ptr [rsp + 0x68]
    movdqu xmm2, xmmword ptr [rdi + 0x60]
    movdqu xmm7, xmmword ptr [rdi + 0x50]
    movups xmm5, xmmword ptr [rdi + 0xc0]
    movups xmm4, xmmword ptr [rdi + 0x80]
    movups xmm6, xmmword ptr [rdi + 0x40]
    movups xmm8, xmmword ptr [rdi]
    movaps xmm10, xmm8
    shufps xmm10, xmm6, 0x4e
    movaps xmm9, xmm4
    shufps xmm9, xmm5, 0x4e
    pand xmm9, xmm1
    pand xmm10, xmm1
    movdqu xmm1, xmmword ptr [rdi + 0x10]
    movsd xmm6, xmm8
    movdqu xmm11, xmmword ptr [rdi + 0xd0]
    movsd xmm5, xmm4
    andpd xmm5, xmm3
    andpd xmm6, xmm3
    movdqa xmm3, xmm1
    punpcklqdq xmm3, xmm7
    movq xmm4, r9
    pshufd xmm12, xmm4, 0x44
    pand xmm3, xmm12
    pxor xmm3, xmm6
    movdqu xmm8, xmmword ptr [rdi + 0x90]
    pxor xmm3, xmm10
    movdqa xmm4, xmm8
    punpcklqdq xmm4, xmm11
    pand xmm4, xmm12
    movdqu xmm6, xmmword ptr [rdi + 0x20]
    pxor xmm4, xmm5
    movdqu xmm10, xmmword ptr [rdi + 0xe0]
    pxor xmm4, xmm9
    movdqu xmm5, xmmword ptr [rdi + 0xa0]
    punpckhqdq xmm1, xmm7
    punpckhqdq xmm8, xmm11
    movq xmm7, r8
    pshufd xmm7, xmm7, 0x44
    pand xmm8, xmm7
    pand xmm1, xmm7
    movdqa xmm11, xmm6
    punpcklqdq xmm11, xmm2
    movq xmm7, rsi
    pshufd xmm7, xmm7, 0x44
    pand xmm11, xmm7
    pxor xmm11, xmm1
    movdqa xmm12, xmm5
    punpcklqdq xmm12, xmm10
    pand xmm12, xmm7
    movdqu xmm9, xmmword ptr [rdi + 0x70]
    pxor xmm12, xmm8
    movdqu xmm1, xmmword ptr [rdi + 0x30]
    punpckhqdq xmm6, xmm2
    movdqu xmm7, xmmword ptr [rdi + 0xf0]
    punpckhqdq xmm5, xmm10
    movq xmm2, rdx
    pshufd xmm8, xmm2, 0x44
    pand xmm5, xmm8
    pxor xmm5, xmm12
    movdqu xmm2, xmmword ptr [rdi + 0xb0]
    pand xmm6, xmm8
    pxor xmm6, xmm11
    movdqa xmm8, xmm1
    punpcklqdq xmm8, xmm9
    movq xmm10, rcx
    pshufd xmm10, xmm10, 0x44
    pand xmm8, xmm10
    pxor xmm8, xmm6
    movdqa xmm6, xmm2
    punpcklqdq xmm6, xmm7
    pand xmm6, xmm10
    pxor xmm6, xmm5
    punpckhqdq xmm1, xmm9
    shr rax, 0x7
    and rax, rbx
    mov rcx, rax
    shl rcx, 0x8
    sub rcx, rax
    punpckhqdq xmm2, xmm7
    movq xmm5, rcx
    pshufd xmm5, xmm5, 0x44
    pand xmm2, xmm5
    pxor xmm2, xmm6
    pxor xmm2, xmm4
    pand xmm1, xmm5
    pxor xmm1, xmm8
    pxor xmm1, xmm3
    test byte ptr [rsp + 0x38], 0x1
    jne label
    mov rax, qword ptr [rsp - 0x48]
    mov rcx, qword ptr [rsp - 0x40]
    test r14, r14
    mov qword ptr [rsp - 0x68], r15
    je label
    movq rcx, xmm2
    pshufd xmm2, xmm2, 0xee
    movq r10, xmm2
    movq r11, xmm1
    pshufd xmm1, xmm1, 0xee
    movq rsi, xmm1
    mov eax, dword ptr [rsp - 0x54]
    test eax, eax
    je label
    mov qword ptr [rsp - 0x28], r10
    mov qword ptr [rsp - 0x70], rcx
    mov rcx, r11
    mov r11, qword ptr [rsp + 0x28]
    mov r13, qword ptr [rsp + 0x20]
    mov edx, eax
    test al, al
    je label
    mov rax, qword ptr [r13]
    mov rdi, qword ptr [rsp - 0x68]
    mov rax, qword ptr [rax + rdi]
    mov rdi, rax
    and rdi, rbx
    mov r8, rdi
    shl r8, 0x8
    sub r8, rdi
    mov rdi, rax
    shr rdi
    and rdi, rbx
    mov r9, rdi
    shl r9, 0x8
    sub r9, rdi
    mov rdi, rax
    shr rdi, 0x2
    and rdi, rbx
    mov r12, rdi
    shl r12, 0x8
    sub r12, rdi
    mov rdi, rax
    shr rdi, 0x3
    and rdi, rbx
    mov r14, rdi
    shl r14, 0x8
    sub r14, rdi
    mov rdi, rax
    shr rdi, 0x4
    and rdi, rbx
    mov rbp, rdi
    shl rbp, 0x8
    sub rbp, rdi
    mov rdi, rax
    shr rdi, 0x5
    and rdi, rbx
    mov r10, rdi
    shl r10, 0x8
    sub r10, rdi
    mov r15, rax
    shr r15, 0x6
    and r15, rbx
    mov rdi, r15
    shl rdi, 0x8
    sub rdi, r15
    shr rax, 0x7
    and rax, rbx
    mov r15, rax
    shl r15, 0x8
    and r8, qword ptr [r11]
    sub r15, rax
    and r9, qword ptr [r11 + 0x8]
    xor r9, r8
    and r12, qword ptr [r11 + 0x10]
    and r14, qword ptr [r11 + 0x18]
    xor r14, r12
    xor r14, r9
    and rbp, qword ptr [r11 + 0x20]
    and r10, qword ptr [r11 + 0x28]
    and rdi, qword ptr [r11 + 0x30]
    xor r10, rbp
    xor rdi, r10
    and r15, qword ptr [r11 + 0x38]
    xor rdi, r14
    xor r15, rcx
    xor r15, rdi
    add r13, 0x8
    add r11, 0x40
    mov rcx, r15
    dec dl
    jne label
    mov qword ptr [rsp - 0x38], rcx
    mov eax, dword ptr [rsp - 0x58]
    mov edx, eax
    test al, al
    mov rcx, qword ptr [rsp - 0x68]
    je label
    mov rax, qword ptr [r13]
    mov r15, qword ptr [rax + rcx]
    mov rax, r15
    and rax, rbx
    mov r8, rax
    shl r8, 0x8
    sub r8, rax
    mov rax, r15
    shr rax
    and rax, rbx
    mov r9, rax
    shl r9, 0x8
    sub r9, rax
    mov rax, r15
    shr rax, 0x2
    and rax, rbx
    mov r12, rax
    shl r12, 0x8
    sub r12, rax
    mov rax, r15
    shr rax, 0x3
    and rax, rbx
    mov r14, rax
    shl r14, 0x8
    sub r14, rax
    mov rax, r15
    shr rax, 0x4
    and rax, rbx
    mov rbp, rax
    shl rbp, 0x8
    sub rbp, rax
    mov rax, r15
    shr rax, 0x5
    and rax, rbx
    mov r10, rax
    shl r10, 0x8
    sub r10, rax
    mov rdi, r15
    shr rdi, 0x6
    and rdi, rbx
    mov rax, rdi
    shl rax, 0x8
    sub rax, rdi
    shr r15, 0x7
    and r15, rbx
    mov rdi, r15
    shl rdi, 0x8
    and r8, qword ptr [r11]
    sub rdi, r15
    and r9, qword ptr [r11 + 0x8]
    xor r9, r8
    and r12, qword ptr [r11 + 0x10]
    and r14, qword ptr [r11 + 0x18]
    xor r14, r12
    xor r14, r9
    and rbp, qword ptr [r11 + 0x20]
    and r10, qword ptr [r11 + 0x28]
    and rax, qword ptr [r11 + 0x30]
    xor r10, rbp
    xor rax, r10
    and rdi, qword ptr [r11 + 0x38]
    xor rax, r14
    xor rdi, rsi
    xor rdi, rax
    add r13, 0x8
    add r11, 0x40
    mov rsi, rdi
    dec dl
    jne label
    mov qword ptr [rsp - 0x30], rsi
    mov eax, dword ptr [rsp - 0x5c]
    mov edx, eax
    test al, al
    mov rsi, rcx
    mov rcx, qword ptr [rsp - 0x70]
    je label
    mov rax, qword ptr [r13]
    mov r15, qword ptr [rax + rsi]
    mov rax, r15
    and rax, rbx
    mov r8, rax
    shl r8, 0x8
    sub r8, rax
    mov rax, r15
    shr rax
    and rax, rbx
    mov r9, rax
    shl r9, 0x8
    sub r9, rax
    mov rax, r15
    shr rax, 0x2
    and rax, rbx
    mov r12, rax
    shl r12, 0x8
    sub r12, rax
    mov rax, r15
    shr rax, 0x3
    and rax, rbx
    mov r14, rax
    shl r14, 0x8
    sub r14, rax
    mov rax, r15
    shr rax, 0x4
    and rax, rbx
    mov rbp, rax
    shl rbp, 0x8
    sub rbp, rax
    mov rax, r15
    shr rax, 0x5
    and rax, rbx
    mov r10, rax
    shl r10, 0x8
    sub r10, rax
    mov rdi, r15
    shr rdi, 0x6
    and rdi, rbx
    mov rax, rdi
    shl rax, 0x8
    sub rax, rdi
    shr r15, 0x7
    and r15, rbx
    mov rdi, r15
    shl rdi, 0x8
    and r8, qword ptr [r11]
    sub rdi, r15
    and r9, qword ptr [r11 + 0x8]
    xor r9, r8
    and r12, qword ptr [r11 + 0x10]
    and r14, qword ptr [r11 + 0x18]
    xor r14, r12
    xor r14, r9
    and rbp, qword ptr [r11 + 0x20]
    and r10, qword ptr [r11 + 0x28]
    and rax, qword ptr [r11 + 0x30]
    xor r10, rbp
    xor rax, r10
    and rdi, qword ptr [r11 + 0x38]
    xor rax, r14
    xor rdi, rcx
    xor rdi, rax
    add r13, 0x8
    add r11, 0x40
    mov rcx, rdi
    dec dl
    jne label
    mov qword ptr [rsp - 0x70], rcx
    cmp dword ptr [rsp - 0x20], 0x0
    je label
    xor edx, edx
    movabs rbx, 0x101010101010101
    mov r10, qword ptr [rsp - 0x28]
    mov rax, qword ptr [r13 + 8*rdx]
    mov r15, qword ptr [rax + rsi]
    mov rax, r15
    and rax, rbx
    mov r8, rax
    shl r8, 0x8
    sub r8, rax
    mov rax, r15
    shr rax
    and rax, rbx
    mov r9, rax
    shl r9, 0x8
    sub r9, rax
    mov rax, r15
    shr rax, 0x2
    and rax, rbx
    mov r12, rax
    shl r12, 0x8
    sub r12, rax
    mov rax, r15
    shr rax, 0x3
    and rax, rbx
    mov r14, rax
    shl r14, 0x8
    sub r14, rax
    mov rax, r15
    shr rax, 0x4
    and rax, rbx
    mov rbp, rax
    shl rbp, 0x8
    sub rbp, rax
    mov rdi, r15
    shr rdi, 0x5
    and rdi, rbx
    mov rax, rdi
    shl rax, 0x8
    sub rax, rdi
    mov rcx, r10
    mov r10, r15
    shr r10, 0x6
    and r10, rbx
    mov rdi, r10
    shl rdi, 0x8
    sub rdi, r10
    shr r15, 0x7
    and r15, rbx
    mov r10, r15
    shl r10, 0x8
    sub r10, r15
    and r8, qword ptr [r11]
    and r9, qword ptr [r11 + 0x8]
    and r12, qword ptr [r11 + 0x10]
    and r14, qword ptr [r11 + 0x18]
    xor r9, r8
    xor r14, r12
    and rbp, qword ptr [r11 + 0x20]
    xor r14, r9
    and rax, qword ptr [r11 + 0x28]
    xor rax, rbp
    and rdi, qword ptr [r11 + 0x30]
    xor rdi, rax
    xor rdi, r14
    and r10, qword ptr [r11 + 0x38]
    xor rcx, r10
    mov r10, rcx
    xor r10, rdi
    add r11, 0x40
    inc rdx
    cmp byte ptr [rsp - 0x20], dl
    jne label
    mov r15, rsi
    movzx ebp, byte ptr [rsp - 0x7b]
    mov rcx, qword ptr [rsp - 0x70]
    mov rsi, qword ptr [rsp - 0x30]
    jmp label
    mov r11, qword ptr [rsp - 0x38]
    test bpl, bpl
    mov rdx, qword ptr [rsp + 0x58]
    mov rdi, qword ptr [rsp + 0x50]
    mov r8, qword ptr [rsp + 0x48]
    mov r9, qword ptr [rsp + 0x40]
    mov r14, qword ptr [rsp + 0x30]
    je label
    cmp byte ptr [rsp - 0x79], 0x0
    je label
    xor r11, qword ptr [rdx + r15]
    xor rsi, qword ptr [rdi + r15]
    xor rcx, qword ptr [r8 + r15]
    xor r10, qword ptr [r9 + r15]
    cmp bpl, 0x2
    jne label
    or rsi, r11
    or rcx, rsi
    or r10, rcx
    je label

// dense, 1 row
    add rbp, 0x8
    mov rax, rbp
    cmp rbp, qword ptr [rsp - 0x70]
    ja label
    mov rax, qword ptr [rsp + 0x8]
    mov rax, qword ptr [rax]
    mov rsi, qword ptr [rax + rbp]
    mov rax, rsi
    shr rax, 0x7
    and rax, r8
    mov rbx, rax
    shl rbx, 0x8
    sub rbx, rax
    mov rcx, rsi
    shr rcx, 0x6
    and rcx, r8
    mov rax, rcx
    shl rax, 0x8
    sub rax, rcx
    mov rcx, rsi
    shr rcx, 0x5
    and rcx, r8
    mov r14, rcx
    shl r14, 0x8
    sub r14, rcx
    mov rdx, rsi
    shr rdx, 0x4
    and rdx, r8
    mov rcx, rdx
    shl rcx, 0x8
    sub rcx, rdx
    mov r11, rsi
    shr r11, 0x3
    and r11, r8
    mov rdx, r11
    shl rdx, 0x8
    sub rdx, r11
    mov r11, rsi
    shr r11, 0x2
    and r11, r8
    mov r15, r11
    shl r15, 0x8
    sub r15, r11
    mov r11, rsi
    shr r11
    and r11, r8
    mov r12, r11
    shl r12, 0x8
    sub r12, r11
    and rsi, r8
    mov r11, rsi
    shl r11, 0x8
    sub r11, rsi
    and r11, qword ptr [r13]
    and r12, qword ptr [r13 + 0x8]
    and r15, qword ptr [r13 + 0x10]
    and rdx, qword ptr [r13 + 0x18]
    xor r12, r11
    xor rdx, r15
    and rcx, qword ptr [r13 + 0x20]
    xor rdx, r12
    and r14, qword ptr [r13 + 0x28]
    xor r14, rcx
    and rax, qword ptr [r13 + 0x30]
    xor rax, r14
    xor rax, rdx
    and rbx, qword ptr [r13 + 0x38]
    xor rbx, rax
    test byte ptr [rsp], 0x1
    mov qword ptr [rsp - 0x68], rbp
    jne label
    mov rbp, qword ptr [rsp - 0x8]
    mov rax, qword ptr [rsp - 0x58]
    test rdi, rdi
    jne label
    jmp label
    cmp byte ptr [rsp - 0x7b], 0x0
    je label
    cmp byte ptr [rsp - 0x79], 0x0
    mov r13, qword ptr [rsp - 0x48]
    mov rdx, qword ptr [rsp - 0x50]
    mov rbp, qword ptr [rsp - 0x68]
    movabs r8, 0x101010101010101
    jne label
    mov rax, qword ptr [rdx + rbp]
    cmp byte ptr [rsp - 0x7b], 0x2
    jne label
    cmp rax, rbx
    mov rdi, qword ptr [rsp - 0x78]
    je label
