// dense, 4 rows
    ldr x20, [x19]
    movi v0.16b, #0xf
    subs x2, x2, #0x1
    add x20, x20, x24
    add x23, x20, #0x100
    prfm pldl1keep, [x23]
    ldp q26, q27, [x20]
    ldp q9, q10, [x30]
    ldp q8, q11, [x20, #0x20]
    and v25.16b, v26.16b, v14.16b
    ushr v26.16b, v26.16b, #0x4
    and v29.16b, v27.16b, v14.16b
    ushr v30.16b, v27.16b, #0x4
    and v27.16b, v8.16b, v14.16b
    tbl v28.16b, { v9.16b }, v25.16b
    tbl v31.16b, { v10.16b }, v26.16b
    tbl v12.16b, { v9.16b }, v29.16b
    tbl v13.16b, { v10.16b }, v30.16b
    tbl v15.16b, { v9.16b }, v27.16b
    eor v14.16b, v31.16b, v28.16b
    ushr v31.16b, v8.16b, #0x4
    and v28.16b, v11.16b, v0.16b
    ushr v8.16b, v11.16b, #0x4
    eor v12.16b, v13.16b, v12.16b
    eor v4.16b, v14.16b, v4.16b
    tbl v0.16b, { v10.16b }, v31.16b
    tbl v9.16b, { v9.16b }, v28.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v3.16b, v12.16b, v3.16b
    eor v0.16b, v0.16b, v15.16b
    eor v9.16b, v10.16b, v9.16b
    eor v2.16b, v0.16b, v2.16b
    eor v1.16b, v9.16b, v1.16b
    ldp q0, q9, [x30, #0x20]
    tbl v10.16b, { v0.16b }, v25.16b
    tbl v11.16b, { v9.16b }, v26.16b
    tbl v12.16b, { v0.16b }, v29.16b
    tbl v13.16b, { v9.16b }, v30.16b
    tbl v14.16b, { v9.16b }, v31.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v10.16b, v11.16b, v10.16b
    tbl v11.16b, { v0.16b }, v27.16b
    tbl v0.16b, { v0.16b }, v28.16b
    eor v12.16b, v13.16b, v12.16b
    eor v16.16b, v10.16b, v16.16b
    eor v7.16b, v12.16b, v7.16b
    eor v10.16b, v14.16b, v11.16b
    eor v0.16b, v9.16b, v0.16b
    eor v6.16b, v10.16b, v6.16b
    eor v5.16b, v0.16b, v5.16b
    ldp q0, q9, [x30, #0x40]
    tbl v10.16b, { v0.16b }, v25.16b
    tbl v11.16b, { v9.16b }, v26.16b
    tbl v12.16b, { v0.16b }, v29.16b
    tbl v13.16b, { v9.16b }, v30.16b
    tbl v14.16b, { v9.16b }, v31.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v10.16b, v11.16b, v10.16b
    tbl v11.16b, { v0.16b }, v27.16b
    tbl v0.16b, { v0.16b }, v28.16b
    eor v12.16b, v13.16b, v12.16b
    eor v20.16b, v10.16b, v20.16b
    eor v19.16b, v12.16b, v19.16b
    eor v10.16b, v14.16b, v11.16b
    eor v0.16b, v9.16b, v0.16b
    eor v18.16b, v10.16b, v18.16b
    eor v17.16b, v0.16b, v17.16b
    ldp q0, q9, [x30, #0x60]
    tbl v25.16b, { v0.16b }, v25.16b
    tbl v26.16b, { v9.16b }, v26.16b
    tbl v29.16b, { v0.16b }, v29.16b
    tbl v30.16b, { v9.16b }, v30.16b
    eor v25.16b, v26.16b, v25.16b
    tbl v26.16b, { v0.16b }, v27.16b
    tbl v27.16b, { v9.16b }, v31.16b
    eor v24.16b, v25.16b, v24.16b
    tbl v0.16b, { v0.16b }, v28.16b
    tbl v25.16b, { v9.16b }, v8.16b
    eor v29.16b, v30.16b, v29.16b
    eor v22.16b, v29.16b, v22.16b
    eor v26.16b, v27.16b, v26.16b
    movi v29.16b, #0xf
    eor v23.16b, v26.16b, v23.16b
    eor v0.16b, v25.16b, v0.16b
    movi v26.16b, #0xf
    eor v21.16b, v0.16b, v21.16b
    ldr x20, [x19, #0x8]
    add x19, x19, #0x10
    add x20, x20, x24
    add x23, x20, #0x100
    prfm pldl1keep, [x23]
    ldp q0, q25, [x20]
    ldp q8, q10, [x20, #0x20]
    and v27.16b, v0.16b, v26.16b
    ushr v28.16b, v0.16b, #0x4
    and v29.16b, v25.16b, v29.16b
    ldp q0, q9, [x30, #0x80]
    ushr v30.16b, v25.16b, #0x4
    movi v25.16b, #0xf
    tbl v26.16b, { v0.16b }, v27.16b
    tbl v31.16b, { v9.16b }, v28.16b
    tbl v11.16b, { v0.16b }, v29.16b
    tbl v12.16b, { v9.16b }, v30.16b
    and v25.16b, v8.16b, v25.16b
    eor v13.16b, v31.16b, v26.16b
    movi v26.16b, #0xf
    ushr v31.16b, v8.16b, #0x4
    ushr v8.16b, v10.16b, #0x4
    tbl v14.16b, { v0.16b }, v25.16b
    eor v11.16b, v12.16b, v11.16b
    eor v4.16b, v13.16b, v4.16b
    tbl v15.16b, { v9.16b }, v31.16b
    and v26.16b, v10.16b, v26.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v3.16b, v11.16b, v3.16b
    tbl v0.16b, { v0.16b }, v26.16b
    eor v10.16b, v15.16b, v14.16b
    eor v2.16b, v10.16b, v2.16b
    eor v0.16b, v9.16b, v0.16b
    eor v1.16b, v0.16b, v1.16b
    ldp q0, q9, [x30, #0xa0]
    tbl v10.16b, { v0.16b }, v27.16b
    tbl v11.16b, { v9.16b }, v28.16b
    tbl v12.16b, { v0.16b }, v29.16b
    tbl v13.16b, { v9.16b }, v30.16b
    tbl v14.16b, { v9.16b }, v31.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v10.16b, v11.16b, v10.16b
    tbl v11.16b, { v0.16b }, v25.16b
    tbl v0.16b, { v0.16b }, v26.16b
    eor v12.16b, v13.16b, v12.16b
    eor v16.16b, v10.16b, v16.16b
    eor v7.16b, v12.16b, v7.16b
    eor v10.16b, v14.16b, v11.16b
    eor v0.16b, v9.16b, v0.16b
    eor v6.16b, v10.16b, v6.16b
    eor v5.16b, v0.16b, v5.16b
    ldp q0, q9, [x30, #0xc0]
    tbl v10.16b, { v0.16b }, v27.16b
    tbl v11.16b, { v9.16b }, v28.16b
    tbl v12.16b, { v0.16b }, v29.16b
    tbl v13.16b, { v9.16b }, v30.16b
    tbl v14.16b, { v9.16b }, v31.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v10.16b, v11.16b, v10.16b
    tbl v11.16b, { v0.16b }, v25.16b
    tbl v0.16b, { v0.16b }, v26.16b
    eor v12.16b, v13.16b, v12.16b
    eor v20.16b, v10.16b, v20.16b
    eor v19.16b, v12.16b, v19.16b
    eor v10.16b, v14.16b, v11.16b
    eor v0.16b, v9.16b, v0.16b
    movi v14.16b, #0xf
    eor v18.16b, v10.16b, v18.16b
    eor v17.16b, v0.16b, v17.16b
    ldp q0, q9, [x30, #0xe0]
    add x30, x30, #0x100
    tbl v27.16b, { v0.16b }, v27.16b
    tbl v28.16b, { v9.16b }, v28.16b
    tbl v29.16b, { v0.16b }, v29.16b
    tbl v30.16b, { v9.16b }, v30.16b
    tbl v25.16b, { v0.16b }, v25.16b
    tbl v0.16b, { v0.16b }, v26.16b
    tbl v26.16b, { v9.16b }, v8.16b
    eor v27.16b, v28.16b, v27.16b
    eor v24.16b, v27.16b, v24.16b
    eor v28.16b, v30.16b, v29.16b
    tbl v27.16b, { v9.16b }, v31.16b
    eor v22.16b, v28.16b, v22.16b
    eor v0.16b, v26.16b, v0.16b
    eor v25.16b, v27.16b, v25.16b
    eor v23.16b, v25.16b, v23.16b
    eor v21.16b, v0.16b, v21.16b
    b.ne label

// dense, 1 row
    ldr x7, [x4]
    subs x6, x6, #0x1
    add x7, x7, x0
    ldr q17, [x7]
    ushr v19.16b, v17.16b, #0x4
    and v20.16b, v17.16b, v0.16b
    ldp q18, q17, [x5, #-0x20]
    tbl v20.16b, { v18.16b }, v20.16b
    tbl v19.16b, { v17.16b }, v19.16b
    eor v19.16b, v19.16b, v20.16b
    eor v1.16b, v19.16b, v1.16b
    ldr q19, [x7, #0x10]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v2.16b, v19.16b, v2.16b
    ldr q19, [x7, #0x20]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v3.16b, v19.16b, v3.16b
    ldr q19, [x7, #0x30]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v4.16b, v19.16b, v4.16b
    ldr q19, [x7, #0x40]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v5.16b, v19.16b, v5.16b
    ldr q19, [x7, #0x50]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v6.16b, v19.16b, v6.16b
    ldr q19, [x7, #0x60]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v7.16b, v19.16b, v7.16b
    ldr q19, [x7, #0x70]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v18.16b, { v18.16b }, v19.16b
    tbl v17.16b, { v17.16b }, v20.16b
    eor v17.16b, v17.16b, v18.16b
    eor v16.16b, v17.16b, v16.16b
    ldr x7, [x4, #0x8]
    add x4, x4, #0x10
    add x7, x7, x0
    ldr q17, [x7]
    ushr v19.16b, v17.16b, #0x4
    and v20.16b, v17.16b, v0.16b
    ldp q18, q17, [x5], #0x40
    tbl v20.16b, { v18.16b }, v20.16b
    tbl v19.16b, { v17.16b }, v19.16b
    eor v19.16b, v19.16b, v20.16b
    eor v1.16b, v19.16b, v1.16b
    ldr q19, [x7, #0x10]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v2.16b, v19.16b, v2.16b
    ldr q19, [x7, #0x20]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v3.16b, v19.16b, v3.16b
    ldr q19, [x7, #0x30]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v4.16b, v19.16b, v4.16b
    ldr q19, [x7, #0x40]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v5.16b, v19.16b, v5.16b
    ldr q19, [x7, #0x50]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v6.16b, v19.16b, v6.16b
    ldr q19, [x7, #0x60]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v7.16b, v19.16b, v7.16b
    ldr q19, [x7, #0x70]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v18.16b, { v18.16b }, v19.16b
    tbl v17.16b, { v17.16b }, v20.16b
    eor v17.16b, v17.16b, v18.16b
    eor v16.16b, v17.16b, v16.16b
    b.ne label

// dyadic block
    ldr x8, [x15]
    subs x14, x14, #0x1
    add x4, x8, x28
    add x8, x4, #0x100
    prfm pldl1keep, [x8]
    ldr x8, [x15, #0x8]
    add x19, x8, x28
    add x8, x19, #0x100
    prfm pldl1keep, [x8]
    ldr x8, [x15, #0x10]
    add x7, x8, x28
    add x8, x7, #0x100
    prfm pldl1keep, [x8]
    ldr x8, [x15, #0x18]
    add x15, x15, #0x20
    add x8, x8, x28
    add x6, x8, #0x100
    prfm pldl1keep, [x6]
    ldp q25, q30, [x19]
    ldp q26, q31, [x7]
    ldp q27, q8, [x8]
    ldp q28, q29, [x4]
    ldp q10, q11, [x19, #0x20]
    eor v26.16b, v27.16b, v26.16b
    eor v25.16b, v25.16b, v28.16b
    ldp q28, q9, [x4, #0x20]
    eor v29.16b, v30.16b, v29.16b
    eor v30.16b, v8.16b, v31.16b
    ldp q27, q8, [x8, #0x20]
    eor v26.16b, v26.16b, v25.16b
    ldp q25, q31, [x7, #0x20]
    eor v28.16b, v10.16b, v28.16b
    ldp q10, q12, [x26]
    eor v30.16b, v30.16b, v29.16b
    eor v9.16b, v11.16b, v9.16b
    eor v27.16b, v27.16b, v25.16b
    and v25.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    eor v31.16b, v8.16b, v31.16b
    and v29.16b, v30.16b, v0.16b
    ushr v30.16b, v30.16b, #0x4
    tbl v8.16b, { v10.16b }, v25.16b
    tbl v11.16b, { v12.16b }, v26.16b
    eor v28.16b, v27.16b, v28.16b
    eor v9.16b, v31.16b, v9.16b
    tbl v13.16b, { v10.16b }, v29.16b
    tbl v14.16b, { v12.16b }, v30.16b
    and v27.16b, v28.16b, v0.16b
    ushr v31.16b, v28.16b, #0x4
    eor v8.16b, v11.16b, v8.16b
    and v28.16b, v9.16b, v0.16b
    eor v4.16b, v8.16b, v4.16b
    ushr v8.16b, v9.16b, #0x4
    tbl v11.16b, { v10.16b }, v27.16b
    eor v13.16b, v14.16b, v13.16b
    tbl v14.16b, { v12.16b }, v31.16b
    tbl v9.16b, { v10.16b }, v28.16b
    eor v3.16b, v13.16b, v3.16b
    tbl v10.16b, { v12.16b }, v8.16b
    eor v11.16b, v14.16b, v11.16b
    eor v2.16b, v11.16b, v2.16b
    eor v9.16b, v10.16b, v9.16b
    eor v1.16b, v9.16b, v1.16b
    ldp q9, q10, [x26, #0x20]
    tbl v11.16b, { v9.16b }, v25.16b
    tbl v12.16b, { v10.16b }, v26.16b
    tbl v13.16b, { v9.16b }, v29.16b
    tbl v14.16b, { v10.16b }, v30.16b
    eor v11.16b, v12.16b, v11.16b
    tbl v12.16b, { v9.16b }, v27.16b
    tbl v9.16b, { v9.16b }, v28.16b
    eor v13.16b, v14.16b, v13.16b
    tbl v14.16b, { v10.16b }, v31.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v17.16b, v11.16b, v17.16b
    eor v18.16b, v13.16b, v18.16b
    eor v11.16b, v14.16b, v12.16b
    eor v9.16b, v10.16b, v9.16b
    eor v19.16b, v11.16b, v19.16b
    eor v20.16b, v9.16b, v20.16b
    ldp q9, q10, [x26, #0x40]
    tbl v11.16b, { v9.16b }, v25.16b
    tbl v12.16b, { v10.16b }, v26.16b
    tbl v13.16b, { v9.16b }, v29.16b
    tbl v14.16b, { v10.16b }, v30.16b
    eor v11.16b, v12.16b, v11.16b
    tbl v12.16b, { v9.16b }, v27.16b
    tbl v9.16b, { v9.16b }, v28.16b
    eor v13.16b, v14.16b, v13.16b
    tbl v14.16b, { v10.16b }, v31.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v21.16b, v11.16b, v21.16b
    eor v24.16b, v13.16b, v24.16b
    eor v11.16b, v14.16b, v12.16b
    eor v9.16b, v10.16b, v9.16b
    eor v23.16b, v11.16b, v23.16b
    eor v22.16b, v9.16b, v22.16b
    ldp q9, q10, [x26, #0x60]
    tbl v25.16b, { v9.16b }, v25.16b
    tbl v26.16b, { v10.16b }, v26.16b
    tbl v29.16b, { v9.16b }, v29.16b
    tbl v30.16b, { v10.16b }, v30.16b
    eor v25.16b, v26.16b, v25.16b
    tbl v26.16b, { v9.16b }, v27.16b
    tbl v27.16b, { v10.16b }, v31.16b
    eor v5.16b, v25.16b, v5.16b
    eor v29.16b, v30.16b, v29.16b
    tbl v25.16b, { v9.16b }, v28.16b
    tbl v28.16b, { v10.16b }, v8.16b
    eor v6.16b, v29.16b, v6.16b
    eor v26.16b, v27.16b, v26.16b
    eor v16.16b, v26.16b, v16.16b
    eor v25.16b, v28.16b, v25.16b
    eor v7.16b, v25.16b, v7.16b
    ldp q25, q28, [x8]
    ldp q26, q27, [x19]
    ldp q29, q9, [x8, #0x20]
    ldp q30, q31, [x26]
    eor v26.16b, v25.16b, v26.16b
    eor v27.16b, v28.16b, v27.16b
    ldp q28, q8, [x19, #0x20]
    and v25.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    and v11.16b, v27.16b, v0.16b
    eor v28.16b, v29.16b, v28.16b
    ushr v12.16b, v27.16b, #0x4
    eor v8.16b, v9.16b, v8.16b
    tbl v29.16b, { v30.16b }, v25.16b
    tbl v10.16b, { v31.16b }, v26.16b
    tbl v9.16b, { v30.16b }, v11.16b
    tbl v13.16b, { v31.16b }, v12.16b
    and v27.16b, v28.16b, v0.16b
    eor v29.16b, v10.16b, v29.16b
    ushr v10.16b, v28.16b, #0x4
    and v28.16b, v8.16b, v0.16b
    eor v17.16b, v29.16b, v17.16b
    tbl v14.16b, { v30.16b }, v27.16b
    ushr v29.16b, v8.16b, #0x4
    eor v9.16b, v13.16b, v9.16b
    tbl v13.16b, { v31.16b }, v10.16b
    tbl v30.16b, { v30.16b }, v28.16b
    eor v18.16b, v9.16b, v18.16b
    tbl v31.16b, { v31.16b }, v29.16b
    eor v8.16b, v13.16b, v14.16b
    eor v19.16b, v8.16b, v19.16b
    eor v30.16b, v31.16b, v30.16b
    eor v20.16b, v30.16b, v20.16b
    ldp q30, q31, [x26, #0x40]
    tbl v25.16b, { v30.16b }, v25.16b
    tbl v26.16b, { v31.16b }, v26.16b
    tbl v8.16b, { v30.16b }, v11.16b
    tbl v9.16b, { v31.16b }, v12.16b
    eor v25.16b, v26.16b, v25.16b
    tbl v26.16b, { v30.16b }, v27.16b
    tbl v27.16b, { v31.16b }, v10.16b
    eor v5.16b, v25.16b, v5.16b
    eor v8.16b, v9.16b, v8.16b
    tbl v25.16b, { v30.16b }, v28.16b
    tbl v28.16b, { v31.16b }, v29.16b
    eor v6.16b, v8.16b, v6.16b
    eor v26.16b, v27.16b, v26.16b
    eor v16.16b, v26.16b, v16.16b
    eor v25.16b, v28.16b, v25.16b
    eor v7.16b, v25.16b, v7.16b
    ldp q25, q28, [x8]
    ldp q26, q27, [x7]
    ldp q30, q31, [x26]
    ldp q29, q9, [x8, #0x20]
    eor v26.16b, v25.16b, v26.16b
    eor v27.16b, v28.16b, v27.16b
    ldp q28, q8, [x7, #0x20]
    and v25.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    and v12.16b, v27.16b, v0.16b
    eor v29.16b, v29.16b, v28.16b
    eor v8.16b, v9.16b, v8.16b
    ushr v13.16b, v27.16b, #0x4
    tbl v10.16b, { v30.16b }, v25.16b
    tbl v11.16b, { v31.16b }, v26.16b
    and v28.16b, v29.16b, v0.16b
    ushr v27.16b, v29.16b, #0x4
    tbl v29.16b, { v30.16b }, v12.16b
    tbl v14.16b, { v31.16b }, v13.16b
    eor v10.16b, v11.16b, v10.16b
    tbl v9.16b, { v30.16b }, v28.16b
    tbl v11.16b, { v31.16b }, v27.16b
    eor v21.16b, v10.16b, v21.16b
    and v10.16b, v8.16b, v0.16b
    ushr v8.16b, v8.16b, #0x4
    eor v29.16b, v14.16b, v29.16b
    eor v24.16b, v29.16b, v24.16b
    eor v9.16b, v11.16b, v9.16b
    tbl v30.16b, { v30.16b }, v10.16b
    tbl v31.16b, { v31.16b }, v8.16b
    eor v23.16b, v9.16b, v23.16b
    eor v29.16b, v31.16b, v30.16b
    eor v22.16b, v29.16b, v22.16b
    ldp q29, q30, [x26, #0x20]
    tbl v25.16b, { v29.16b }, v25.16b
    tbl v26.16b, { v30.16b }, v26.16b
    tbl v31.16b, { v29.16b }, v12.16b
    tbl v9.16b, { v30.16b }, v13.16b
    tbl v27.16b, { v30.16b }, v27.16b
    eor v25.16b, v26.16b, v25.16b
    tbl v26.16b, { v29.16b }, v28.16b
    eor v5.16b, v25.16b, v5.16b
    eor v28.16b, v9.16b, v31.16b
    tbl v25.16b, { v29.16b }, v10.16b
    tbl v29.16b, { v30.16b }, v8.16b
    eor v6.16b, v28.16b, v6.16b
    eor v26.16b, v27.16b, v26.16b
    eor v16.16b, v26.16b, v16.16b
    eor v25.16b, v29.16b, v25.16b
    eor v7.16b, v25.16b, v7.16b
    ldp q25, q26, [x8]
    ldp q28, q29, [x26], #0x80
    and v27.16b, v25.16b, v0.16b
    ushr v25.16b, v25.16b, #0x4
    and v30.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    tbl v27.16b, { v28.16b }, v27.16b
    tbl v25.16b, { v29.16b }, v25.16b
    tbl v30.16b, { v28.16b }, v30.16b
    tbl v26.16b, { v29.16b }, v26.16b
    eor v25.16b, v25.16b, v27.16b
    ldp q27, q31, [x8, #0x20]
    eor v5.16b, v25.16b, v5.16b
    eor v26.16b, v26.16b, v30.16b
    eor v6.16b, v26.16b, v6.16b
    and v8.16b, v27.16b, v0.16b
    ushr v27.16b, v27.16b, #0x4
    and v30.16b, v31.16b, v0.16b
    ushr v31.16b, v31.16b, #0x4
    tbl v25.16b, { v28.16b }, v8.16b
    tbl v27.16b, { v29.16b }, v27.16b
    tbl v26.16b, { v28.16b }, v30.16b
    eor v25.16b, v27.16b, v25.16b
    tbl v27.16b, { v29.16b }, v31.16b
    eor v16.16b, v25.16b, v16.16b
    eor v25.16b, v27.16b, v26.16b
    eor v7.16b, v25.16b, v7.16b
    b.ne label

// dyadic block, a = 1
    ldr x15, [x27]
    subs x26, x26, #0x1
    add x7, x15, x21
    add x15, x7, #0x100
    prfm pldl1keep, [x15]
    ldr x15, [x27, #0x8]
    add x15, x15, x21
    add x5, x15, #0x100
    prfm pldl1keep, [x5]
    ldr x5, [x27, #0x10]
    add x5, x5, x21
    add x30, x5, #0x100
    prfm pldl1keep, [x30]
    ldr x30, [x27, #0x18]
    add x27, x27, #0x20
    add x30, x30, x21
    add x20, x30, #0x100
    prfm pldl1keep, [x20]
    ldp q25, q26, [x7]
    ldp q27, q28, [x15]
    ldp q29, q30, [x5]
    ldp q31, q8, [x30]
    ldp q9, q10, [x7, #0x20]
    eor v25.16b, v27.16b, v25.16b
    ldp q11, q12, [x15, #0x20]
    eor v26.16b, v28.16b, v26.16b
    ldp q13, q14, [x5, #0x20]
    eor v29.16b, v31.16b, v29.16b
    ldp q27, q15, [x30, #0x20]
    eor v28.16b, v8.16b, v30.16b
    eor v30.16b, v11.16b, v9.16b
    eor v31.16b, v12.16b, v10.16b
    eor v25.16b, v29.16b, v25.16b
    eor v27.16b, v27.16b, v13.16b
    eor v8.16b, v15.16b, v14.16b
    eor v26.16b, v28.16b, v26.16b
    eor v4.16b, v4.16b, v25.16b
    ushr v28.16b, v25.16b, #0x4
    eor v9.16b, v27.16b, v30.16b
    eor v8.16b, v8.16b, v31.16b
    eor v3.16b, v3.16b, v26.16b
    and v27.16b, v25.16b, v0.16b
    and v29.16b, v26.16b, v0.16b
    ushr v30.16b, v26.16b, #0x4
    eor v2.16b, v2.16b, v9.16b
    eor v1.16b, v1.16b, v8.16b
    and v25.16b, v9.16b, v0.16b
    and v26.16b, v8.16b, v0.16b
    ldp q10, q11, [x28]
    ushr v8.16b, v8.16b, #0x4
    tbl v31.16b, { v10.16b }, v27.16b
    tbl v12.16b, { v11.16b }, v28.16b
    tbl v13.16b, { v10.16b }, v29.16b
    tbl v14.16b, { v11.16b }, v30.16b
    eor v12.16b, v12.16b, v31.16b
    ushr v31.16b, v9.16b, #0x4
    tbl v9.16b, { v10.16b }, v25.16b
    tbl v10.16b, { v10.16b }, v26.16b
    eor v13.16b, v14.16b, v13.16b
    eor v20.16b, v12.16b, v20.16b
    tbl v15.16b, { v11.16b }, v31.16b
    tbl v11.16b, { v11.16b }, v8.16b
    eor v19.16b, v13.16b, v19.16b
    eor v9.16b, v15.16b, v9.16b
    eor v10.16b, v11.16b, v10.16b
    eor v18.16b, v9.16b, v18.16b
    eor v17.16b, v10.16b, v17.16b
    ldp q9, q10, [x28, #0x20]
    tbl v11.16b, { v9.16b }, v27.16b
    tbl v12.16b, { v10.16b }, v28.16b
    tbl v13.16b, { v9.16b }, v29.16b
    tbl v14.16b, { v10.16b }, v30.16b
    tbl v15.16b, { v10.16b }, v31.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v11.16b, v12.16b, v11.16b
    tbl v12.16b, { v9.16b }, v25.16b
    tbl v9.16b, { v9.16b }, v26.16b
    eor v13.16b, v14.16b, v13.16b
    eor v24.16b, v11.16b, v24.16b
    eor v23.16b, v13.16b, v23.16b
    eor v11.16b, v15.16b, v12.16b
    eor v9.16b, v10.16b, v9.16b
    eor v22.16b, v11.16b, v22.16b
    eor v21.16b, v9.16b, v21.16b
    ldp q9, q10, [x28, #0x40]
    tbl v27.16b, { v9.16b }, v27.16b
    tbl v28.16b, { v10.16b }, v28.16b
    tbl v29.16b, { v9.16b }, v29.16b
    tbl v30.16b, { v10.16b }, v30.16b
    tbl v25.16b, { v9.16b }, v25.16b
    tbl v26.16b, { v9.16b }, v26.16b
    eor v27.16b, v28.16b, v27.16b
    tbl v28.16b, { v10.16b }, v31.16b
    eor v16.16b, v27.16b, v16.16b
    eor v29.16b, v30.16b, v29.16b
    tbl v27.16b, { v10.16b }, v8.16b
    eor v6.16b, v29.16b, v6.16b
    eor v25.16b, v28.16b, v25.16b
    eor v7.16b, v25.16b, v7.16b
    eor v26.16b, v27.16b, v26.16b
    eor v5.16b, v26.16b, v5.16b
    ldp q25, q26, [x15]
    ldp q27, q28, [x30]
    ldp q29, q8, [x30, #0x20]
    ldp q30, q31, [x15, #0x20]
    eor v25.16b, v27.16b, v25.16b
    eor v26.16b, v28.16b, v26.16b
    eor v27.16b, v29.16b, v30.16b
    eor v28.16b, v8.16b, v31.16b
    eor v20.16b, v20.16b, v25.16b
    eor v19.16b, v19.16b, v26.16b
    and v29.16b, v25.16b, v0.16b
    ushr v25.16b, v25.16b, #0x4
    eor v18.16b, v18.16b, v27.16b
    eor v17.16b, v17.16b, v28.16b
    and v8.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    ldp q30, q31, [x28, #0x20]
    and v9.16b, v27.16b, v0.16b
    ushr v27.16b, v27.16b, #0x4
    tbl v29.16b, { v30.16b }, v29.16b
    tbl v25.16b, { v31.16b }, v25.16b
    tbl v8.16b, { v30.16b }, v8.16b
    tbl v26.16b, { v31.16b }, v26.16b
    tbl v9.16b, { v30.16b }, v9.16b
    tbl v27.16b, { v31.16b }, v27.16b
    eor v25.16b, v25.16b, v29.16b
    and v29.16b, v28.16b, v0.16b
    eor v16.16b, v25.16b, v16.16b
    eor v26.16b, v26.16b, v8.16b
    ushr v25.16b, v28.16b, #0x4
    tbl v28.16b, { v30.16b }, v29.16b
    eor v27.16b, v27.16b, v9.16b
    eor v6.16b, v26.16b, v6.16b
    eor v7.16b, v27.16b, v7.16b
    tbl v25.16b, { v31.16b }, v25.16b
    eor v25.16b, v25.16b, v28.16b
    eor v5.16b, v25.16b, v5.16b
    ldp q25, q26, [x5]
    ldp q27, q28, [x30]
    ldp q29, q8, [x30, #0x20]
    ldp q30, q31, [x5, #0x20]
    eor v25.16b, v27.16b, v25.16b
    eor v26.16b, v28.16b, v26.16b
    eor v27.16b, v29.16b, v30.16b
    eor v28.16b, v8.16b, v31.16b
    eor v24.16b, v24.16b, v25.16b
    eor v23.16b, v23.16b, v26.16b
    and v29.16b, v25.16b, v0.16b
    ushr v25.16b, v25.16b, #0x4
    eor v22.16b, v22.16b, v27.16b
    eor v21.16b, v21.16b, v28.16b
    and v8.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    ldp q30, q31, [x28], #0x60
    and v9.16b, v27.16b, v0.16b
    ushr v27.16b, v27.16b, #0x4
    tbl v29.16b, { v30.16b }, v29.16b
    tbl v25.16b, { v31.16b }, v25.16b
    tbl v8.16b, { v30.16b }, v8.16b
    tbl v26.16b, { v31.16b }, v26.16b
    tbl v9.16b, { v30.16b }, v9.16b
    tbl v27.16b, { v31.16b }, v27.16b
    eor v25.16b, v25.16b, v29.16b
    and v29.16b, v28.16b, v0.16b
    eor v16.16b, v25.16b, v16.16b
    eor v26.16b, v26.16b, v8.16b
    ushr v25.16b, v28.16b, #0x4
    tbl v28.16b, { v30.16b }, v29.16b
    eor v27.16b, v27.16b, v9.16b
    eor v6.16b, v26.16b, v6.16b
    eor v7.16b, v27.16b, v7.16b
    tbl v25.16b, { v31.16b }, v25.16b
    eor v25.16b, v25.16b, v28.16b
    eor v5.16b, v25.16b, v5.16b
    ldp q25, q26, [x30]
    ldp q27, q28, [x30, #0x20]
    eor v16.16b, v16.16b, v25.16b
    eor v6.16b, v6.16b, v26.16b
    eor v7.16b, v7.16b, v27.16b
    eor v5.16b, v5.16b, v28.16b
    b.ne label

// update, 4 rows
    add x5, x16, x9
    add x6, x15, x9
    prfm pldl1keep, [x6]
    ldp q17, q18, [x5, #-0x30]
    ldp q20, q25, [x5, #-0x10]
    add x5, x13, x9
    ushr v23.16b, v17.16b, #0x4
    and v24.16b, v17.16b, v0.16b
    ushr v21.16b, v18.16b, #0x4
    and v22.16b, v18.16b, v0.16b
    and v19.16b, v20.16b, v0.16b
    ushr v20.16b, v20.16b, #0x4
    and v17.16b, v25.16b, v0.16b
    ushr v18.16b, v25.16b, #0x4
    tbl v25.16b, { v1.16b }, v24.16b
    tbl v26.16b, { v2.16b }, v23.16b
    tbl v28.16b, { v2.16b }, v21.16b
    tbl v27.16b, { v1.16b }, v22.16b
    tbl v29.16b, { v1.16b }, v19.16b
    tbl v30.16b, { v2.16b }, v20.16b
    tbl v31.16b, { v1.16b }, v17.16b
    tbl v8.16b, { v2.16b }, v18.16b
    tbl v9.16b, { v3.16b }, v22.16b
    tbl v10.16b, { v4.16b }, v21.16b
    tbl v13.16b, { v4.16b }, v20.16b
    eor v25.16b, v26.16b, v25.16b
    eor v26.16b, v28.16b, v27.16b
    eor v27.16b, v30.16b, v29.16b
    eor v28.16b, v8.16b, v31.16b
    tbl v29.16b, { v3.16b }, v24.16b
    tbl v8.16b, { v4.16b }, v23.16b
    ldp q31, q30, [x5]
    ldp q12, q11, [x5, #0x20]
    eor v25.16b, v31.16b, v25.16b
    tbl v31.16b, { v3.16b }, v19.16b
    eor v26.16b, v30.16b, v26.16b
    eor v27.16b, v12.16b, v27.16b
    eor v28.16b, v11.16b, v28.16b
    tbl v30.16b, { v3.16b }, v17.16b
    tbl v12.16b, { v4.16b }, v18.16b
    eor v29.16b, v8.16b, v29.16b
    tbl v8.16b, { v6.16b }, v23.16b
    stp q25, q26, [x5]
    eor v25.16b, v10.16b, v9.16b
    tbl v9.16b, { v5.16b }, v22.16b
    stp q27, q28, [x5, #0x20]
    eor v26.16b, v13.16b, v31.16b
    add x5, x17, x9
    eor v27.16b, v12.16b, v30.16b
    tbl v28.16b, { v5.16b }, v24.16b
    ldp q31, q30, [x5]
    ldp q12, q11, [x5, #0x20]
    tbl v10.16b, { v6.16b }, v21.16b
    tbl v13.16b, { v6.16b }, v20.16b
    tbl v24.16b, { v7.16b }, v24.16b
    tbl v23.16b, { v16.16b }, v23.16b
    eor v29.16b, v31.16b, v29.16b
    tbl v31.16b, { v5.16b }, v19.16b
    eor v25.16b, v30.16b, v25.16b
    eor v26.16b, v12.16b, v26.16b
    eor v27.16b, v11.16b, v27.16b
    tbl v30.16b, { v5.16b }, v17.16b
    tbl v12.16b, { v6.16b }, v18.16b
    eor v28.16b, v8.16b, v28.16b
    tbl v22.16b, { v7.16b }, v22.16b
    stp q29, q25, [x5]
    eor v29.16b, v10.16b, v9.16b
    tbl v21.16b, { v16.16b }, v21.16b
    stp q26, q27, [x5, #0x20]
    eor v25.16b, v13.16b, v31.16b
    add x5, x3, x9
    eor v26.16b, v12.16b, v30.16b
    tbl v19.16b, { v7.16b }, v19.16b
    ldp q30, q27, [x5, #-0x20]
    tbl v20.16b, { v16.16b }, v20.16b
    eor v23.16b, v23.16b, v24.16b
    tbl v17.16b, { v7.16b }, v17.16b
    tbl v18.16b, { v16.16b }, v18.16b
    eor v21.16b, v21.16b, v22.16b
    eor v28.16b, v30.16b, v28.16b
    ldp q31, q30, [x5]
    eor v27.16b, v27.16b, v29.16b
    eor v19.16b, v20.16b, v19.16b
    eor v25.16b, v31.16b, v25.16b
    eor v24.16b, v30.16b, v26.16b
    eor v17.16b, v18.16b, v17.16b
    stp q28, q27, [x5, #-0x20]
    stp q25, q24, [x5]
    add x5, x2, x9
    add x9, x9, #0x40
    cmp x9, x11
    ldp q18, q20, [x5, #-0x20]
    eor v18.16b, v18.16b, v23.16b
    ldp q22, q23, [x5]
    eor v20.16b, v20.16b, v21.16b
    eor v19.16b, v22.16b, v19.16b
    eor v17.16b, v23.16b, v17.16b
    stp q18, q20, [x5, #-0x20]
    stp q19, q17, [x5]
    b.ls label

// XOR
    ldr x6, [x4]
    subs x5, x5, #0x1
    add x6, x6, x0
    ldp q18, q17, [x6]
    eor v1.16b, v1.16b, v18.16b
    eor v3.16b, v3.16b, v17.16b
    ldp q18, q17, [x6, #0x20]
    eor v4.16b, v4.16b, v18.16b
    eor v7.16b, v7.16b, v17.16b
    ldp q18, q17, [x6, #0x40]
    eor v6.16b, v6.16b, v18.16b
    eor v16.16b, v16.16b, v17.16b
    ldp q18, q17, [x6, #0x60]
    eor v5.16b, v5.16b, v18.16b
    eor v2.16b, v2.16b, v17.16b
    ldr x6, [x4, #0x8]
    add x4, x4, #0x10
    add x6, x6, x0
    ldp q18, q17, [x6]
    eor v1.16b, v1.16b, v18.16b
    eor v3.16b, v3.16b, v17.16b
    ldp q18, q17, [x6, #0x20]
    eor v4.16b, v4.16b, v18.16b
    eor v7.16b, v7.16b, v17.16b
    ldp q18, q17, [x6, #0x40]
    eor v6.16b, v6.16b, v18.16b
    eor v16.16b, v16.16b, v17.16b
    ldp q18, q17, [x6, #0x60]
    eor v5.16b, v5.16b, v18.16b
    eor v2.16b, v2.16b, v17.16b
    b.ne label
