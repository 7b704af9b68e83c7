// dense, 4 rows
    ldr x7, [x6]
    movi v0.16b, #0xf
    add x7, x7, x8
    add x19, x7, x16
    prfm pldl1keep, [x19]
    ldp q26, q27, [x7]
    ldp q9, q10, [x5]
    ldp q8, q11, [x7, #0x20]
    and v25.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    and v29.16b, v27.16b, v0.16b
    ushr v30.16b, v27.16b, #0x4
    and v27.16b, v8.16b, v0.16b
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
    eor v7.16b, v14.16b, v7.16b
    tbl v0.16b, { v10.16b }, v31.16b
    tbl v9.16b, { v9.16b }, v28.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v5.16b, v12.16b, v5.16b
    eor v0.16b, v0.16b, v15.16b
    eor v9.16b, v10.16b, v9.16b
    eor v2.16b, v0.16b, v2.16b
    eor v1.16b, v9.16b, v1.16b
    ldp q0, q9, [x5, #0x20]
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
    eor v19.16b, v10.16b, v19.16b
    eor v16.16b, v12.16b, v16.16b
    eor v10.16b, v14.16b, v11.16b
    eor v0.16b, v9.16b, v0.16b
    eor v4.16b, v10.16b, v4.16b
    eor v3.16b, v0.16b, v3.16b
    ldp q0, q9, [x5, #0x40]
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
    eor v22.16b, v10.16b, v22.16b
    eor v20.16b, v12.16b, v20.16b
    eor v10.16b, v14.16b, v11.16b
    eor v0.16b, v9.16b, v0.16b
    movi v11.16b, #0xf
    eor v18.16b, v10.16b, v18.16b
    movi v14.16b, #0xf
    eor v6.16b, v0.16b, v6.16b
    ldp q0, q9, [x5, #0x60]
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
    eor v23.16b, v29.16b, v23.16b
    eor v26.16b, v27.16b, v26.16b
    eor v21.16b, v26.16b, v21.16b
    eor v0.16b, v25.16b, v0.16b
    eor v17.16b, v0.16b, v17.16b
    ldr x7, [x6, #0x8]
    add x6, x6, #0x10
    cmp x6, x0
    add x7, x7, x8
    add x19, x7, x16
    prfm pldl1keep, [x19]
    ldp q0, q25, [x7]
    ldp q8, q10, [x7, #0x20]
    and v27.16b, v0.16b, v11.16b
    ushr v28.16b, v0.16b, #0x4
    and v29.16b, v25.16b, v11.16b
    ldp q0, q9, [x5, #0x80]
    ushr v30.16b, v25.16b, #0x4
    and v25.16b, v8.16b, v11.16b
    tbl v26.16b, { v0.16b }, v27.16b
    tbl v31.16b, { v9.16b }, v28.16b
    tbl v11.16b, { v0.16b }, v29.16b
    tbl v12.16b, { v9.16b }, v30.16b
    eor v13.16b, v31.16b, v26.16b
    ushr v31.16b, v8.16b, #0x4
    and v26.16b, v10.16b, v14.16b
    ushr v8.16b, v10.16b, #0x4
    tbl v14.16b, { v0.16b }, v25.16b
    eor v11.16b, v12.16b, v11.16b
    eor v7.16b, v13.16b, v7.16b
    tbl v15.16b, { v9.16b }, v31.16b
    tbl v0.16b, { v0.16b }, v26.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v5.16b, v11.16b, v5.16b
    eor v10.16b, v15.16b, v14.16b
    eor v0.16b, v9.16b, v0.16b
    eor v2.16b, v10.16b, v2.16b
    eor v1.16b, v0.16b, v1.16b
    ldp q0, q9, [x5, #0xa0]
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
    eor v19.16b, v10.16b, v19.16b
    eor v16.16b, v12.16b, v16.16b
    eor v10.16b, v14.16b, v11.16b
    eor v0.16b, v9.16b, v0.16b
    eor v4.16b, v10.16b, v4.16b
    eor v3.16b, v0.16b, v3.16b
    ldp q0, q9, [x5, #0xc0]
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
    eor v22.16b, v10.16b, v22.16b
    eor v20.16b, v12.16b, v20.16b
    eor v10.16b, v14.16b, v11.16b
    eor v0.16b, v9.16b, v0.16b
    eor v18.16b, v10.16b, v18.16b
    eor v6.16b, v0.16b, v6.16b
    ldp q0, q9, [x5, #0xe0]
    add x5, x5, #0x100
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
    eor v23.16b, v28.16b, v23.16b
    eor v0.16b, v26.16b, v0.16b
    eor v25.16b, v27.16b, v25.16b
    eor v21.16b, v25.16b, v21.16b
    eor v17.16b, v0.16b, v17.16b
    b.lo label

// dense, 1 row
    ldr x18, [x16]
    add x18, x18, x11
    add x0, x18, x12
    prfm pldl1keep, [x0]
    add x2, x0, #0x40
    prfm pldl1keep, [x2]
    ldr q17, [x18]
    ushr v19.16b, v17.16b, #0x4
    and v20.16b, v17.16b, v0.16b
    ldp q18, q17, [x17, #-0x30]
    tbl v20.16b, { v18.16b }, v20.16b
    tbl v19.16b, { v17.16b }, v19.16b
    eor v19.16b, v19.16b, v20.16b
    eor v1.16b, v19.16b, v1.16b
    ldr q19, [x18, #0x10]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v2.16b, v19.16b, v2.16b
    ldr q19, [x18, #0x20]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v3.16b, v19.16b, v3.16b
    ldr q19, [x18, #0x30]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v4.16b, v19.16b, v4.16b
    ldr q19, [x18, #0x40]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v5.16b, v19.16b, v5.16b
    ldr q19, [x18, #0x50]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v6.16b, v19.16b, v6.16b
    ldr q19, [x18, #0x60]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v7.16b, v19.16b, v7.16b
    ldr q19, [x18, #0x70]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v18.16b, { v18.16b }, v19.16b
    tbl v17.16b, { v17.16b }, v20.16b
    eor v17.16b, v17.16b, v18.16b
    eor v16.16b, v17.16b, v16.16b
    ldr x18, [x16, #0x8]
    add x16, x16, #0x10
    cmp x16, x14
    add x18, x18, x11
    add x0, x18, x12
    prfm pldl1keep, [x0]
    add x2, x0, #0x40
    prfm pldl1keep, [x2]
    ldr q17, [x18]
    ushr v19.16b, v17.16b, #0x4
    and v20.16b, v17.16b, v0.16b
    ldp q18, q17, [x17, #-0x10]
    add x17, x17, #0x40
    tbl v20.16b, { v18.16b }, v20.16b
    tbl v19.16b, { v17.16b }, v19.16b
    eor v19.16b, v19.16b, v20.16b
    eor v1.16b, v19.16b, v1.16b
    ldr q19, [x18, #0x10]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v2.16b, v19.16b, v2.16b
    ldr q19, [x18, #0x20]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v3.16b, v19.16b, v3.16b
    ldr q19, [x18, #0x30]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v4.16b, v19.16b, v4.16b
    ldr q19, [x18, #0x40]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v5.16b, v19.16b, v5.16b
    ldr q19, [x18, #0x50]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v6.16b, v19.16b, v6.16b
    ldr q19, [x18, #0x60]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v19.16b, v20.16b, v19.16b
    eor v7.16b, v19.16b, v7.16b
    ldr q19, [x18, #0x70]
    ushr v20.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    tbl v18.16b, { v18.16b }, v19.16b
    tbl v17.16b, { v17.16b }, v20.16b
    eor v17.16b, v17.16b, v18.16b
    eor v16.16b, v17.16b, v16.16b
    b.lo label

// dyadic block
    ldr x23, [x22]
    add x26, x23, x10
    add x23, x26, x7
    prfm pldl1keep, [x23]
    ldr x23, [x22, #0x8]
    add x25, x23, x10
    add x23, x25, x7
    prfm pldl1keep, [x23]
    ldr x23, [x22, #0x10]
    add x24, x23, x10
    add x23, x24, x7
    prfm pldl1keep, [x23]
    ldr x23, [x22, #0x18]
    add x22, x22, #0x20
    cmp x22, x13
    add x23, x23, x10
    add x27, x23, x7
    prfm pldl1keep, [x27]
    ldp q25, q30, [x25]
    ldp q26, q31, [x24]
    ldp q27, q8, [x23]
    ldp q28, q29, [x26]
    ldp q10, q11, [x25, #0x20]
    eor v26.16b, v27.16b, v26.16b
    eor v25.16b, v25.16b, v28.16b
    ldp q28, q9, [x26, #0x20]
    eor v29.16b, v30.16b, v29.16b
    eor v30.16b, v8.16b, v31.16b
    ldp q27, q8, [x23, #0x20]
    eor v26.16b, v26.16b, v25.16b
    ldp q25, q31, [x24, #0x20]
    eor v28.16b, v10.16b, v28.16b
    ldp q10, q12, [x21]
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
    eor v1.16b, v8.16b, v1.16b
    ushr v8.16b, v9.16b, #0x4
    tbl v11.16b, { v10.16b }, v27.16b
    eor v13.16b, v14.16b, v13.16b
    tbl v14.16b, { v12.16b }, v31.16b
    tbl v9.16b, { v10.16b }, v28.16b
    eor v2.16b, v13.16b, v2.16b
    tbl v10.16b, { v12.16b }, v8.16b
    eor v11.16b, v14.16b, v11.16b
    eor v3.16b, v11.16b, v3.16b
    eor v9.16b, v10.16b, v9.16b
    eor v4.16b, v9.16b, v4.16b
    ldp q9, q10, [x21, #0x20]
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
    eor v5.16b, v11.16b, v5.16b
    eor v16.16b, v13.16b, v16.16b
    eor v11.16b, v14.16b, v12.16b
    eor v9.16b, v10.16b, v9.16b
    eor v19.16b, v11.16b, v19.16b
    eor v20.16b, v9.16b, v20.16b
    ldp q9, q10, [x21, #0x40]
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
    eor v6.16b, v11.16b, v6.16b
    eor v7.16b, v13.16b, v7.16b
    eor v11.16b, v14.16b, v12.16b
    eor v9.16b, v10.16b, v9.16b
    eor v17.16b, v11.16b, v17.16b
    eor v18.16b, v9.16b, v18.16b
    ldp q9, q10, [x21, #0x60]
    tbl v25.16b, { v9.16b }, v25.16b
    tbl v26.16b, { v10.16b }, v26.16b
    tbl v29.16b, { v9.16b }, v29.16b
    tbl v30.16b, { v10.16b }, v30.16b
    eor v25.16b, v26.16b, v25.16b
    tbl v26.16b, { v9.16b }, v27.16b
    tbl v27.16b, { v10.16b }, v31.16b
    eor v21.16b, v25.16b, v21.16b
    eor v29.16b, v30.16b, v29.16b
    tbl v25.16b, { v9.16b }, v28.16b
    tbl v28.16b, { v10.16b }, v8.16b
    eor v22.16b, v29.16b, v22.16b
    eor v26.16b, v27.16b, v26.16b
    eor v23.16b, v26.16b, v23.16b
    eor v25.16b, v28.16b, v25.16b
    eor v24.16b, v25.16b, v24.16b
    ldp q25, q28, [x23]
    ldp q26, q27, [x25]
    ldp q29, q9, [x23, #0x20]
    ldp q30, q31, [x21]
    eor v26.16b, v25.16b, v26.16b
    eor v27.16b, v28.16b, v27.16b
    ldp q28, q8, [x25, #0x20]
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
    eor v5.16b, v29.16b, v5.16b
    tbl v14.16b, { v30.16b }, v27.16b
    ushr v29.16b, v8.16b, #0x4
    eor v9.16b, v13.16b, v9.16b
    tbl v13.16b, { v31.16b }, v10.16b
    tbl v30.16b, { v30.16b }, v28.16b
    eor v16.16b, v9.16b, v16.16b
    tbl v31.16b, { v31.16b }, v29.16b
    eor v8.16b, v13.16b, v14.16b
    eor v19.16b, v8.16b, v19.16b
    eor v30.16b, v31.16b, v30.16b
    eor v20.16b, v30.16b, v20.16b
    ldp q30, q31, [x21, #0x40]
    tbl v25.16b, { v30.16b }, v25.16b
    tbl v26.16b, { v31.16b }, v26.16b
    tbl v8.16b, { v30.16b }, v11.16b
    tbl v9.16b, { v31.16b }, v12.16b
    eor v25.16b, v26.16b, v25.16b
    tbl v26.16b, { v30.16b }, v27.16b
    tbl v27.16b, { v31.16b }, v10.16b
    eor v21.16b, v25.16b, v21.16b
    eor v8.16b, v9.16b, v8.16b
    tbl v25.16b, { v30.16b }, v28.16b
    tbl v28.16b, { v31.16b }, v29.16b
    eor v22.16b, v8.16b, v22.16b
    eor v26.16b, v27.16b, v26.16b
    eor v23.16b, v26.16b, v23.16b
    eor v25.16b, v28.16b, v25.16b
    eor v24.16b, v25.16b, v24.16b
    ldp q25, q28, [x23]
    ldp q26, q27, [x24]
    ldp q30, q31, [x21]
    ldp q29, q9, [x23, #0x20]
    eor v26.16b, v25.16b, v26.16b
    eor v27.16b, v28.16b, v27.16b
    ldp q28, q8, [x24, #0x20]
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
    eor v6.16b, v10.16b, v6.16b
    and v10.16b, v8.16b, v0.16b
    ushr v8.16b, v8.16b, #0x4
    eor v29.16b, v14.16b, v29.16b
    eor v7.16b, v29.16b, v7.16b
    eor v9.16b, v11.16b, v9.16b
    tbl v30.16b, { v30.16b }, v10.16b
    tbl v31.16b, { v31.16b }, v8.16b
    eor v17.16b, v9.16b, v17.16b
    eor v29.16b, v31.16b, v30.16b
    eor v18.16b, v29.16b, v18.16b
    ldp q29, q30, [x21, #0x20]
    tbl v25.16b, { v29.16b }, v25.16b
    tbl v26.16b, { v30.16b }, v26.16b
    tbl v31.16b, { v29.16b }, v12.16b
    tbl v9.16b, { v30.16b }, v13.16b
    tbl v27.16b, { v30.16b }, v27.16b
    eor v25.16b, v26.16b, v25.16b
    tbl v26.16b, { v29.16b }, v28.16b
    eor v21.16b, v25.16b, v21.16b
    eor v28.16b, v9.16b, v31.16b
    tbl v25.16b, { v29.16b }, v10.16b
    tbl v29.16b, { v30.16b }, v8.16b
    eor v22.16b, v28.16b, v22.16b
    eor v26.16b, v27.16b, v26.16b
    eor v23.16b, v26.16b, v23.16b
    eor v25.16b, v29.16b, v25.16b
    eor v24.16b, v25.16b, v24.16b
    ldp q25, q26, [x23]
    ldp q28, q29, [x21], #0x80
    and v27.16b, v25.16b, v0.16b
    ushr v25.16b, v25.16b, #0x4
    and v30.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    tbl v27.16b, { v28.16b }, v27.16b
    tbl v25.16b, { v29.16b }, v25.16b
    tbl v30.16b, { v28.16b }, v30.16b
    tbl v26.16b, { v29.16b }, v26.16b
    eor v25.16b, v25.16b, v27.16b
    ldp q27, q31, [x23, #0x20]
    eor v21.16b, v25.16b, v21.16b
    eor v26.16b, v26.16b, v30.16b
    eor v22.16b, v26.16b, v22.16b
    and v8.16b, v27.16b, v0.16b
    ushr v27.16b, v27.16b, #0x4
    and v30.16b, v31.16b, v0.16b
    ushr v31.16b, v31.16b, #0x4
    tbl v25.16b, { v28.16b }, v8.16b
    tbl v27.16b, { v29.16b }, v27.16b
    tbl v26.16b, { v28.16b }, v30.16b
    eor v25.16b, v27.16b, v25.16b
    tbl v27.16b, { v29.16b }, v31.16b
    eor v23.16b, v25.16b, v23.16b
    eor v25.16b, v27.16b, v26.16b
    eor v24.16b, v25.16b, v24.16b
    b.lo label

// dyadic block, a = 1
    ldr x23, [x22]
    add x26, x23, x10
    add x23, x26, x7
    prfm pldl1keep, [x23]
    ldr x23, [x22, #0x8]
    add x25, x23, x10
    add x23, x25, x7
    prfm pldl1keep, [x23]
    ldr x23, [x22, #0x10]
    add x24, x23, x10
    add x23, x24, x7
    prfm pldl1keep, [x23]
    ldr x23, [x22, #0x18]
    add x22, x22, #0x20
    cmp x22, x12
    add x23, x23, x10
    add x27, x23, x7
    prfm pldl1keep, [x27]
    ldp q25, q26, [x26]
    ldp q27, q28, [x25]
    ldp q29, q30, [x24]
    ldp q31, q8, [x23]
    ldp q9, q10, [x26, #0x20]
    eor v25.16b, v27.16b, v25.16b
    ldp q11, q12, [x25, #0x20]
    eor v26.16b, v28.16b, v26.16b
    ldp q13, q14, [x24, #0x20]
    eor v29.16b, v31.16b, v29.16b
    ldp q27, q15, [x23, #0x20]
    eor v28.16b, v8.16b, v30.16b
    eor v30.16b, v11.16b, v9.16b
    eor v31.16b, v12.16b, v10.16b
    eor v25.16b, v29.16b, v25.16b
    eor v27.16b, v27.16b, v13.16b
    eor v8.16b, v15.16b, v14.16b
    eor v26.16b, v28.16b, v26.16b
    eor v1.16b, v1.16b, v25.16b
    ushr v28.16b, v25.16b, #0x4
    eor v9.16b, v27.16b, v30.16b
    eor v8.16b, v8.16b, v31.16b
    eor v2.16b, v2.16b, v26.16b
    and v27.16b, v25.16b, v0.16b
    and v29.16b, v26.16b, v0.16b
    ushr v30.16b, v26.16b, #0x4
    eor v3.16b, v3.16b, v9.16b
    eor v4.16b, v4.16b, v8.16b
    and v25.16b, v9.16b, v0.16b
    and v26.16b, v8.16b, v0.16b
    ldp q10, q11, [x21]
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
    eor v5.16b, v12.16b, v5.16b
    tbl v15.16b, { v11.16b }, v31.16b
    tbl v11.16b, { v11.16b }, v8.16b
    eor v16.16b, v13.16b, v16.16b
    eor v9.16b, v15.16b, v9.16b
    eor v10.16b, v11.16b, v10.16b
    eor v19.16b, v9.16b, v19.16b
    eor v20.16b, v10.16b, v20.16b
    ldp q9, q10, [x21, #0x20]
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
    eor v6.16b, v11.16b, v6.16b
    eor v7.16b, v13.16b, v7.16b
    eor v11.16b, v15.16b, v12.16b
    eor v9.16b, v10.16b, v9.16b
    eor v17.16b, v11.16b, v17.16b
    eor v18.16b, v9.16b, v18.16b
    ldp q9, q10, [x21, #0x40]
    tbl v27.16b, { v9.16b }, v27.16b
    tbl v28.16b, { v10.16b }, v28.16b
    tbl v29.16b, { v9.16b }, v29.16b
    tbl v30.16b, { v10.16b }, v30.16b
    tbl v31.16b, { v10.16b }, v31.16b
    tbl v26.16b, { v9.16b }, v26.16b
    eor v27.16b, v28.16b, v27.16b
    tbl v28.16b, { v9.16b }, v25.16b
    eor v25.16b, v27.16b, v21.16b
    eor v29.16b, v30.16b, v29.16b
    tbl v27.16b, { v10.16b }, v8.16b
    eor v21.16b, v29.16b, v22.16b
    eor v28.16b, v31.16b, v28.16b
    eor v22.16b, v28.16b, v23.16b
    eor v26.16b, v27.16b, v26.16b
    eor v23.16b, v26.16b, v24.16b
    ldp q24, q26, [x25]
    ldp q27, q28, [x23]
    ldp q29, q8, [x23, #0x20]
    ldp q30, q31, [x25, #0x20]
    eor v24.16b, v27.16b, v24.16b
    eor v26.16b, v28.16b, v26.16b
    eor v27.16b, v29.16b, v30.16b
    eor v28.16b, v8.16b, v31.16b
    eor v5.16b, v5.16b, v24.16b
    eor v16.16b, v16.16b, v26.16b
    and v29.16b, v24.16b, v0.16b
    ushr v24.16b, v24.16b, #0x4
    eor v19.16b, v19.16b, v27.16b
    eor v20.16b, v20.16b, v28.16b
    and v8.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    ldp q30, q31, [x21, #0x20]
    and v9.16b, v27.16b, v0.16b
    ushr v27.16b, v27.16b, #0x4
    tbl v29.16b, { v30.16b }, v29.16b
    tbl v24.16b, { v31.16b }, v24.16b
    tbl v8.16b, { v30.16b }, v8.16b
    tbl v26.16b, { v31.16b }, v26.16b
    tbl v9.16b, { v30.16b }, v9.16b
    tbl v27.16b, { v31.16b }, v27.16b
    eor v24.16b, v24.16b, v29.16b
    and v29.16b, v28.16b, v0.16b
    eor v26.16b, v26.16b, v8.16b
    eor v27.16b, v27.16b, v9.16b
    eor v24.16b, v24.16b, v25.16b
    ushr v25.16b, v28.16b, #0x4
    tbl v28.16b, { v30.16b }, v29.16b
    eor v21.16b, v26.16b, v21.16b
    tbl v25.16b, { v31.16b }, v25.16b
    eor v22.16b, v27.16b, v22.16b
    eor v25.16b, v25.16b, v28.16b
    eor v23.16b, v25.16b, v23.16b
    ldp q25, q26, [x24]
    ldp q27, q28, [x23]
    ldp q29, q8, [x23, #0x20]
    ldp q30, q31, [x24, #0x20]
    eor v25.16b, v27.16b, v25.16b
    eor v26.16b, v28.16b, v26.16b
    eor v27.16b, v29.16b, v30.16b
    eor v28.16b, v8.16b, v31.16b
    eor v6.16b, v6.16b, v25.16b
    eor v7.16b, v7.16b, v26.16b
    and v29.16b, v25.16b, v0.16b
    ushr v25.16b, v25.16b, #0x4
    eor v17.16b, v17.16b, v27.16b
    eor v18.16b, v18.16b, v28.16b
    and v8.16b, v26.16b, v0.16b
    ushr v26.16b, v26.16b, #0x4
    ldp q30, q31, [x21], #0x60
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
    eor v24.16b, v25.16b, v24.16b
    eor v26.16b, v26.16b, v8.16b
    ushr v25.16b, v28.16b, #0x4
    tbl v28.16b, { v30.16b }, v29.16b
    eor v27.16b, v27.16b, v9.16b
    eor v26.16b, v26.16b, v21.16b
    tbl v25.16b, { v31.16b }, v25.16b
    eor v21.16b, v25.16b, v28.16b
    eor v25.16b, v27.16b, v22.16b
    eor v27.16b, v21.16b, v23.16b
    ldp q21, q22, [x23]
    ldp q23, q28, [x23, #0x20]
    eor v21.16b, v24.16b, v21.16b
    eor v22.16b, v26.16b, v22.16b
    eor v23.16b, v25.16b, v23.16b
    eor v24.16b, v27.16b, v28.16b
    b.lo label

// update, 4 rows
    add x0, x8, x16
    movi v16.16b, #0xf
    add x18, x14, x16
    prfm pldl1keep, [x18]
    ldp q17, q18, [x0]
    sub x18, x15, x17
    and v24.16b, v17.16b, v16.16b
    ushr v21.16b, v17.16b, #0x4
    and v22.16b, v18.16b, v16.16b
    ldp q17, q25, [x0, #0x20]
    ushr v23.16b, v18.16b, #0x4
    tbl v26.16b, { v1.16b }, v21.16b
    tbl v27.16b, { v0.16b }, v22.16b
    and v19.16b, v17.16b, v16.16b
    ushr v20.16b, v17.16b, #0x4
    and v17.16b, v25.16b, v16.16b
    ushr v18.16b, v25.16b, #0x4
    tbl v25.16b, { v0.16b }, v24.16b
    tbl v29.16b, { v1.16b }, v23.16b
    tbl v30.16b, { v0.16b }, v19.16b
    tbl v31.16b, { v1.16b }, v20.16b
    tbl v8.16b, { v0.16b }, v17.16b
    tbl v9.16b, { v1.16b }, v18.16b
    eor v28.16b, v26.16b, v25.16b
    eor v27.16b, v29.16b, v27.16b
    eor v25.16b, v31.16b, v30.16b
    eor v26.16b, v9.16b, v8.16b
    cbz x17, label
    add x0, x9, x16
    tbl v29.16b, { v2.16b }, v24.16b
    tbl v8.16b, { v3.16b }, v21.16b
    ldp q31, q30, [x0]
    tbl v9.16b, { v2.16b }, v22.16b
    ldp q12, q11, [x0, #0x20]
    tbl v10.16b, { v3.16b }, v23.16b
    tbl v13.16b, { v2.16b }, v19.16b
    tbl v14.16b, { v3.16b }, v20.16b
    tbl v15.16b, { v2.16b }, v17.16b
    eor v31.16b, v31.16b, v28.16b
    eor v30.16b, v30.16b, v27.16b
    tbl v16.16b, { v3.16b }, v18.16b
    eor v12.16b, v12.16b, v25.16b
    eor v26.16b, v11.16b, v26.16b
    eor v28.16b, v8.16b, v29.16b
    eor v27.16b, v10.16b, v9.16b
    stp q31, q30, [x0]
    eor v25.16b, v14.16b, v13.16b
    stp q12, q26, [x0, #0x20]
    eor v26.16b, v16.16b, v15.16b
    cbz x17, label
    add x0, x10, x16
    tbl v16.16b, { v4.16b }, v24.16b
    tbl v31.16b, { v5.16b }, v21.16b
    ldp q30, q29, [x0]
    tbl v8.16b, { v4.16b }, v22.16b
    ldp q11, q10, [x0, #0x20]
    tbl v9.16b, { v5.16b }, v23.16b
    tbl v12.16b, { v4.16b }, v19.16b
    tbl v13.16b, { v5.16b }, v20.16b
    tbl v14.16b, { v4.16b }, v17.16b
    eor v30.16b, v30.16b, v28.16b
    eor v29.16b, v29.16b, v27.16b
    eor v28.16b, v31.16b, v16.16b
    eor v25.16b, v11.16b, v25.16b
    eor v10.16b, v10.16b, v26.16b
    tbl v11.16b, { v5.16b }, v18.16b
    eor v27.16b, v9.16b, v8.16b
    stp q30, q29, [x0]
    eor v26.16b, v13.16b, v12.16b
    stp q25, q10, [x0, #0x20]
    eor v25.16b, v11.16b, v14.16b
    cbz x17, label
    add x0, x11, x16
    tbl v16.16b, { v6.16b }, v24.16b
    tbl v21.16b, { v7.16b }, v21.16b
    ldp q29, q24, [x0]
    tbl v22.16b, { v6.16b }, v22.16b
    tbl v23.16b, { v7.16b }, v23.16b
    tbl v19.16b, { v6.16b }, v19.16b
    tbl v20.16b, { v7.16b }, v20.16b
    eor v28.16b, v29.16b, v28.16b
    ldp q30, q29, [x0, #0x20]
    eor v24.16b, v24.16b, v27.16b
    tbl v27.16b, { v6.16b }, v17.16b
    eor v17.16b, v23.16b, v22.16b
    eor v19.16b, v20.16b, v19.16b
    eor v26.16b, v30.16b, v26.16b
    eor v25.16b, v29.16b, v25.16b
    tbl v30.16b, { v7.16b }, v18.16b
    eor v18.16b, v21.16b, v16.16b
    stp q28, q24, [x0]
    stp q26, q25, [x0, #0x20]
    eor v20.16b, v30.16b, v27.16b
    cbz x17, label
    add x18, x12, x16
    add x16, x16, #0x40
    ldp q16, q21, [x18]
    eor v16.16b, v16.16b, v18.16b
    ldp q18, q22, [x18, #0x20]
    eor v17.16b, v21.16b, v17.16b
    eor v18.16b, v18.16b, v19.16b
    eor v19.16b, v22.16b, v20.16b
    stp q16, q17, [x18]
    stp q18, q19, [x18, #0x20]
    subs x18, x16, x13
    b.ls label

// XOR
    ldr x0, [x18], #0x8
    cmp x18, x10
    add x0, x0, x13
    add x2, x0, x14
    prfm pldl1keep, [x2]
    add x5, x2, #0x40
    prfm pldl1keep, [x5]
    ldp q18, q17, [x0]
    eor v1.16b, v1.16b, v18.16b
    eor v2.16b, v2.16b, v17.16b
    ldp q18, q17, [x0, #0x20]
    eor v3.16b, v3.16b, v18.16b
    eor v4.16b, v4.16b, v17.16b
    ldp q18, q17, [x0, #0x40]
    eor v5.16b, v5.16b, v18.16b
    eor v6.16b, v6.16b, v17.16b
    ldp q18, q17, [x0, #0x60]
    eor v7.16b, v7.16b, v18.16b
    eor v16.16b, v16.16b, v17.16b
    b.lo label
