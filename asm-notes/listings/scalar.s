// dense, 4 rows
    mov rdx, r9
    sub rdx, rdi
    jbe label
    mov qword ptr [rsp - 0x10], r9
    mov qword ptr [rsp + 0x60], rsi
    mov rcx, qword ptr [rsi]
    mov rdx, qword ptr [rsp - 0x10]
    lea rax, [rcx + rdx]
    prefetcht0 byte ptr [r10 + rax]
    mov rax, qword ptr [rcx + rdx]
    mov qword ptr [rsp - 0x10], rdx
    mov rcx, qword ptr [rcx + rdx + 0x8]
    mov rdx, rax
    movabs rsi, 0x101010101010101
    and rdx, rsi
    mov rdi, rdx
    shl rdi, 0x8
    sub rdi, rdx
    mov qword ptr [rsp - 0x78], rdi
    mov rdx, rax
    shr rdx
    and rdx, rsi
    mov rdi, rdx
    shl rdi, 0x8
    sub rdi, rdx
    mov qword ptr [rsp - 0x48], rdi
    mov rdx, rax
    shr rdx, 0x2
    and rdx, rsi
    mov r8, rdx
    shl r8, 0x8
    sub r8, rdx
    mov r9, r8
    mov qword ptr [rsp - 0x38], r8
    mov rdx, rax
    shr rdx, 0x3
    and rdx, rsi
    mov r8, rdx
    shl r8, 0x8
    sub r8, rdx
    mov r15, r8
    mov qword ptr [rsp - 0x40], r8
    mov rdx, rax
    shr rdx, 0x4
    and rdx, rsi
    mov r8, rdx
    shl r8, 0x8
    sub r8, rdx
    mov r14, r8
    mov qword ptr [rsp - 0x30], r8
    mov rdx, rax
    shr rdx, 0x5
    and rdx, rsi
    mov qword ptr [rsp + 0x38], r10
    mov r8, rdx
    shl r8, 0x8
    sub r8, rdx
    mov r10, r8
    mov rdx, rax
    shr rdx, 0x6
    and rdx, rsi
    mov r8, rdx
    shl r8, 0x8
    sub r8, rdx
    mov rbp, r8
    mov qword ptr [rsp - 0x20], r8
    shr rax, 0x7
    and rax, rsi
    mov rbx, rax
    shl rbx, 0x8
    sub rbx, rax
    mov rax, rcx
    and rax, rsi
    mov rdx, rax
    shl rdx, 0x8
    sub rdx, rax
    mov qword ptr [rsp - 0x58], rdx
    mov rax, rcx
    shr rax
    and rax, rsi
    mov rdx, rax
    shl rdx, 0x8
    sub rdx, rax
    mov qword ptr [rsp - 0x28], rdx
    mov rax, rcx
    shr rax, 0x2
    and rax, rsi
    mov rdx, rax
    shl rdx, 0x8
    sub rdx, rax
    mov qword ptr [rsp - 0x68], rdx
    mov rax, rcx
    shr rax, 0x3
    and rax, rsi
    mov r12, rax
    shl r12, 0x8
    sub r12, rax
    mov rax, rcx
    shr rax, 0x4
    and rax, rsi
    mov rdx, rax
    shl rdx, 0x8
    sub rdx, rax
    mov qword ptr [rsp - 0x70], rdx
    mov rax, rcx
    shr rax, 0x5
    and rax, rsi
    mov rdx, rax
    shl rdx, 0x8
    sub rdx, rax
    mov qword ptr [rsp - 0x80], rdx
    mov rax, rcx
    shr rax, 0x6
    and rax, rsi
    mov rdx, rax
    shl rdx, 0x8
    sub rdx, rax
    mov qword ptr [rsp - 0x60], rdx
    shr rcx, 0x7
    and rcx, rsi
    mov rax, rcx
    shl rax, 0x8
    sub rax, rcx
    mov qword ptr [rsp - 0x50], rax
    mov rcx, qword ptr [rsp + 0xb0]
    mov r11, qword ptr [rcx + 0x10]
    mov rax, r9
    and rax, r11
    mov rdx, qword ptr [rcx + 0x18]
    mov r8, r15
    and r8, rdx
    xor r8, rax
    mov r13, qword ptr [rcx + 0x8]
    mov rax, rdi
    and rax, r13
    xor r8, rax
    mov r15, qword ptr [rcx + 0x20]
    mov rax, r14
    and rax, r15
    mov rsi, qword ptr [rcx + 0x28]
    mov r14, r10
    mov qword ptr [rsp - 0x18], r10
    mov r9, r10
    and r9, rsi
    xor r9, rax
    mov rdi, qword ptr [rcx + 0x30]
    mov rax, rbp
    and rax, rdi
    mov r10, qword ptr [rcx + 0x38]
    mov rbp, rbx
    and rbp, r10
    xor rbp, rax
    xor rbp, r9
    xor rbp, r8
    mov rax, qword ptr [rcx]
    mov r8, qword ptr [rsp - 0x78]
    and r8, rax
    xor rbp, r8
    and r11, qword ptr [rsp - 0x68]
    and rdx, r12
    xor rdx, r11
    and r13, qword ptr [rsp - 0x28]
    xor rdx, r13
    and r15, qword ptr [rsp - 0x70]
    and rsi, qword ptr [rsp - 0x80]
    xor rsi, r15
    and rdi, qword ptr [rsp - 0x60]
    and r10, qword ptr [rsp - 0x50]
    xor r10, rdi
    xor r10, rsi
    xor r10, rdx
    and rax, qword ptr [rsp - 0x58]
    xor r10, rax
    mov qword ptr [rsp + 0x18], r10
    mov r10, qword ptr [rcx + 0x50]
    mov rax, qword ptr [rsp - 0x38]
    and rax, r10
    mov rsi, qword ptr [rcx + 0x58]
    mov rdx, qword ptr [rsp - 0x40]
    and rdx, rsi
    xor rdx, rax
    mov r13, qword ptr [rcx + 0x48]
    mov rax, qword ptr [rsp - 0x48]
    and rax, r13
    xor rdx, rax
    mov r15, qword ptr [rcx + 0x60]
    mov rax, qword ptr [rsp - 0x30]
    and rax, r15
    mov rdi, qword ptr [rcx + 0x68]
    mov r8, r14
    and r8, rdi
    xor r8, rax
    mov rax, qword ptr [rcx + 0x70]
    mov r14, qword ptr [rsp - 0x20]
    and r14, rax
    mov r11, qword ptr [rcx + 0x78]
    mov r9, rbx
    and r9, r11
    xor r9, r14
    xor r9, r8
    xor r9, rdx
    mov rdx, qword ptr [rcx + 0x40]
    mov r8, qword ptr [rsp - 0x78]
    and r8, rdx
    xor r9, r8
    mov qword ptr [rsp + 0x30], r9
    and r10, qword ptr [rsp - 0x68]
    and rsi, r12
    xor rsi, r10
    and r13, qword ptr [rsp - 0x28]
    xor rsi, r13
    and r15, qword ptr [rsp - 0x70]
    and rdi, qword ptr [rsp - 0x80]
    xor rdi, r15
    and rax, qword ptr [rsp - 0x60]
    and r11, qword ptr [rsp - 0x50]
    xor r11, rax
    xor r11, rdi
    xor r11, rsi
    and rdx, qword ptr [rsp - 0x58]
    xor r11, rdx
    mov qword ptr [rsp + 0x20], r11
    mov rdi, qword ptr [rcx + 0x90]
    mov rax, qword ptr [rsp - 0x38]
    and rax, rdi
    mov r13, qword ptr [rcx + 0x98]
    mov rdx, qword ptr [rsp - 0x40]
    and rdx, r13
    xor rdx, rax
    mov r15, qword ptr [rcx + 0x88]
    mov rax, qword ptr [rsp - 0x48]
    and rax, r15
    xor rdx, rax
    mov rsi, qword ptr [rcx + 0xa0]
    mov rax, qword ptr [rsp - 0x30]
    and rax, rsi
    mov r10, qword ptr [rcx + 0xa8]
    mov r8, qword ptr [rsp - 0x18]
    and r8, r10
    xor r8, rax
    mov rax, qword ptr [rcx + 0xb0]
    mov r9, qword ptr [rsp - 0x20]
    and r9, rax
    mov r14, qword ptr [rcx + 0xb8]
    mov r11, rbx
    and r11, r14
    xor r11, r9
    xor r11, r8
    xor r11, rdx
    mov rdx, qword ptr [rcx + 0x80]
    mov r8, qword ptr [rsp - 0x78]
    and r8, rdx
    xor r11, r8
    mov qword ptr [rsp + 0x8], r11
    and rdi, qword ptr [rsp - 0x68]
    and r13, r12
    xor r13, rdi
    and r15, qword ptr [rsp - 0x28]
    xor r13, r15
    and rsi, qword ptr [rsp - 0x70]
    and r10, qword ptr [rsp - 0x80]
    xor r10, rsi
    and rax, qword ptr [rsp - 0x60]
    and r14, qword ptr [rsp - 0x50]
    xor r14, rax
    xor r14, r10
    xor r14, r13
    and rdx, qword ptr [rsp - 0x58]
    xor r14, rdx
    mov r9, qword ptr [rcx + 0xd0]
    mov rsi, qword ptr [rsp - 0x38]
    and rsi, r9
    mov rdi, qword ptr [rcx + 0xd8]
    mov rdx, qword ptr [rsp - 0x40]
    and rdx, rdi
    xor rdx, rsi
    mov r13, qword ptr [rcx + 0xc8]
    mov rsi, qword ptr [rsp - 0x48]
    and rsi, r13
    xor rdx, rsi
    mov r8, rdx
    mov rsi, qword ptr [rcx + 0xe0]
    mov r11, qword ptr [rsp - 0x30]
    and r11, rsi
    mov rdx, qword ptr [rcx + 0xe8]
    mov r10, qword ptr [rsp - 0x18]
    and r10, rdx
    xor r10, r11
    mov r11, r10
    mov r10, qword ptr [rcx + 0xf0]
    mov rax, qword ptr [rsp - 0x20]
    and rax, r10
    mov r15, qword ptr [rcx + 0xf8]
    and rbx, r15
    xor rbx, rax
    xor rbx, r11
    xor rbx, r8
    mov r11, qword ptr [rsp - 0x50]
    mov r8, qword ptr [rcx + 0xc0]
    mov rcx, qword ptr [rsp - 0x78]
    and rcx, r8
    xor rbx, rcx
    mov qword ptr [rsp + 0x28], rbx
    mov rcx, qword ptr [rsp - 0x58]
    and rcx, r8
    mov rax, qword ptr [rsp - 0x28]
    and rax, r13
    mov r8, qword ptr [rsp - 0x68]
    and r8, r9
    and r12, rdi
    xor r12, r8
    xor r12, rax
    mov rdi, qword ptr [rsp - 0x70]
    and rdi, rsi
    mov rax, qword ptr [rsp - 0x80]
    and rax, rdx
    xor rax, rdi
    mov rdx, qword ptr [rsp - 0x60]
    and rdx, r10
    and r11, r15
    xor r11, rdx
    xor r11, rax
    xor r11, r12
    xor r11, rcx
    mov rax, qword ptr [rsp + 0xa0]
    mov rcx, rax
    mov r10, qword ptr [rsp + 0x98]
    cmp rax, qword ptr [rsp + 0x88]
    jae label
    mov qword ptr [rsp + 0x10], r14
    mov qword ptr [rsp - 0x58], rbp
    cmp rcx, qword ptr [rsp + 0xa8]
    jae label
    mov r8d, dword ptr [rsp + 0x44]
    mov rsi, qword ptr [rsp + 0x60]
    mov rbx, qword ptr [rsp + 0x50]
    mov r13, qword ptr [rsp + 0x78]
    mov rbp, qword ptr [rsp + 0x70]
    mov rdi, qword ptr [rsp + 0x48]
    mov r15, qword ptr [rsp + 0x28]
    test r8b, r8b
    mov r12, qword ptr [rsp + 0x30]
    mov rax, qword ptr [rsp + 0x8]
    jne label
    mov qword ptr [rsp + 0x8], rax
    movzx eax, r8b
    cmp eax, 0x1
    mov rdx, qword ptr [rsp - 0x10]
    mov r9, qword ptr [rsp - 0x58]
    jne label
    mov qword ptr [rsp - 0x50], r11
    mov qword ptr [rsp + 0x28], r15
    mov r12, qword ptr [rsp + 0x10]
    mov r10, qword ptr [rbx + rdx]
    mov r14, rdx
    mov rdx, qword ptr [rbx + rdx + 0x8]
    mov r9, qword ptr [r13 + r14]
    mov rdi, qword ptr [r13 + r14 + 0x8]
    mov r11, qword ptr [rbp + r14]
    mov rbx, qword ptr [rbp + r14 + 0x8]
    mov rax, qword ptr [rsp + 0x80]
    mov r15, qword ptr [rax + r14]
    mov rcx, qword ptr [rax + r14 + 0x8]
    cmp r8b, 0x2
    jne label
    xor eax, eax
    cmp r10, qword ptr [rsp - 0x58]
    jne label
    cmp r9, qword ptr [rsp + 0x30]
    jne label
    cmp r11, qword ptr [rsp + 0x8]
    mov r9, qword ptr [rsp + 0x20]
    jne label
    cmp r15, qword ptr [rsp + 0x28]
    jne label
    cmp rdx, qword ptr [rsp + 0x18]
    jne label
    cmp rdi, r9
    jne label
    cmp rbx, r12
    jne label
    cmp rcx, qword ptr [rsp - 0x50]
    mov r10, qword ptr [rsp + 0x38]
    mov rdi, qword ptr [rsp + 0x48]
    mov r9, qword ptr [rsp - 0x10]
    mov rcx, qword ptr [rsp + 0x68]
    jne label
    add r9, 0x10
    jmp label

// dense, 1 row
    mov rdx, r11
    sub rdx, r10
    jbe label
    mov qword ptr [rsp - 0x38], r14
    mov qword ptr [rsp - 0x28], rsi
    mov rsi, qword ptr [rsi]
    lea rax, [rsi + r11]
    prefetcht0 byte ptr [rbx + rax]
    mov rax, qword ptr [r9]
    mov qword ptr [rsp - 0x80], rax
    mov r8, qword ptr [r9 + 0x8]
    mov qword ptr [rsp - 0x78], r8
    mov rax, qword ptr [r9 + 0x10]
    mov qword ptr [rsp - 0x58], rax
    mov rax, qword ptr [r9 + 0x18]
    mov qword ptr [rsp - 0x70], rax
    mov rax, qword ptr [r9 + 0x20]
    mov qword ptr [rsp - 0x68], rax
    mov rdx, qword ptr [rsi + r11]
    mov rcx, rdx
    shr rcx, 0x7
    mov r10, r11
    movabs r15, 0x101010101010101
    and rcx, r15
    mov r11, rcx
    shl r11, 0x8
    sub r11, rcx
    mov rcx, rdx
    shr rcx, 0x6
    and rcx, r15
    mov qword ptr [rsp - 0x50], rbx
    mov rdi, rcx
    shl rdi, 0x8
    sub rdi, rcx
    mov rbx, rdx
    shr rbx, 0x5
    and rbx, r15
    mov rcx, rbx
    shl rcx, 0x8
    sub rcx, rbx
    mov r14, rdx
    shr r14, 0x4
    and r14, r15
    mov rbx, r14
    shl rbx, 0x8
    sub rbx, r14
    mov r14, rdx
    shr r14, 0x3
    and r14, r15
    mov r12, r14
    shl r12, 0x8
    sub r12, r14
    mov r14, rdx
    shr r14, 0x2
    and r14, r15
    mov rbp, r14
    shl rbp, 0x8
    sub rbp, r14
    mov r14, rdx
    shr r14
    and r14, r15
    mov rax, r14
    shl rax, 0x8
    sub rax, r14
    and rdx, r15
    mov r13, rdx
    shl r13, 0x8
    sub r13, rdx
    mov rdx, qword ptr [r9 + 0x28]
    and r13, qword ptr [rsp - 0x80]
    and rax, r8
    xor rax, r13
    mov r13, qword ptr [r9 + 0x30]
    mov r14, qword ptr [rsp - 0x58]
    and rbp, r14
    and r12, qword ptr [rsp - 0x70]
    xor r12, rbp
    mov qword ptr [rsp - 0x20], r9
    mov r9, qword ptr [r9 + 0x38]
    mov qword ptr [rsp - 0x60], r10
    mov rsi, qword ptr [rsi + r10 + 0x8]
    xor r12, rax
    mov r8, qword ptr [rsp - 0x68]
    and rbx, r8
    and rcx, rdx
    mov r10, rdx
    xor rcx, rbx
    and rdi, r13
    xor rdi, rcx
    xor rdi, r12
    and r11, r9
    xor r11, rdi
    mov qword ptr [rsp - 0x40], r11
    mov rax, rsi
    shr rax, 0x7
    and rax, r15
    mov r11, rax
    shl r11, 0x8
    sub r11, rax
    mov rax, rsi
    shr rax, 0x6
    and rax, r15
    mov rbx, rax
    shl rbx, 0x8
    sub rbx, rax
    mov rax, rsi
    shr rax, 0x5
    and rax, r15
    mov rdi, rax
    shl rdi, 0x8
    sub rdi, rax
    mov rax, rsi
    shr rax, 0x4
    and rax, r15
    mov r12, rax
    shl r12, 0x8
    sub r12, rax
    mov rax, rsi
    shr rax, 0x3
    and rax, r15
    mov rbp, rax
    shl rbp, 0x8
    sub rbp, rax
    mov rax, rsi
    shr rax, 0x2
    and rax, r15
    mov rdx, rax
    shl rdx, 0x8
    sub rdx, rax
    mov rax, rsi
    shr rax
    and rax, r15
    mov rcx, rax
    shl rcx, 0x8
    sub rcx, rax
    and rsi, r15
    mov rax, rsi
    shl rax, 0x8
    sub rax, rsi
    and rax, qword ptr [rsp - 0x80]
    and rcx, qword ptr [rsp - 0x78]
    xor rcx, rax
    and rdx, r14
    and rbp, qword ptr [rsp - 0x70]
    xor rbp, rdx
    xor rbp, rcx
    and r12, r8
    and rdi, r10
    xor rdi, r12
    and rbx, r13
    xor rbx, rdi
    xor rbx, rbp
    and r11, r9
    xor r11, rbx
    mov rax, qword ptr [rsp + 0x10]
    mov rcx, rax
    mov rdx, qword ptr [rsp + 0x8]
    cmp rax, qword ptr [rsp]
    jae label
    mov qword ptr [rsp - 0x70], r11
    cmp rcx, qword ptr [rsp + 0x18]
    jae label
    mov r8d, dword ptr [rsp - 0x44]
    mov rdi, qword ptr [rsp - 0x8]
    mov r10, qword ptr [rsp - 0x10]
    mov r14, qword ptr [rsp - 0x38]
    mov r15, qword ptr [rsp - 0x40]
    mov rsi, qword ptr [rsp - 0x70]
    test r8b, r8b
    jne label
    movzx eax, r8b
    cmp eax, 0x1
    mov r9, qword ptr [rsp - 0x20]
    mov r11, qword ptr [rsp - 0x60]
    jne label
    mov rdx, qword ptr [rdi + r11]
    mov rcx, qword ptr [rdi + r11 + 0x8]
    cmp r8b, 0x2
    jne label
    xor eax, eax
    cmp rdx, r15
    jne label
    cmp rcx, rsi
    mov rcx, qword ptr [rsp - 0x18]
    mov rsi, qword ptr [rsp - 0x28]
    mov rbx, qword ptr [rsp - 0x50]
    jne label
    add r11, 0x10
    jmp label
