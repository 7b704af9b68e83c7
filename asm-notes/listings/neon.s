// dense, 4 rows
    ldr x20, [x19]
    subs x2, x2, #0x1
    add x20, x20, x24
    prfm pldl1keep, [x20, #0x100]
    ldp q27, q28, [x20]
    ldp q8, q9, [x30]
    ldp q30, q12, [x20, #0x20]
    and v25.16b, v27.16b, v0.16b
    and v26.16b, v28.16b, v0.16b
    ushr v31.16b, v27.16b, #0x4
    ushr v27.16b, v28.16b, #0x4
    ushr v28.16b, v30.16b, #0x4
    tbl v29.16b, { v8.16b }, v25.16b
    tbl v11.16b, { v8.16b }, v26.16b
    tbl v10.16b, { v9.16b }, v31.16b
    tbl v13.16b, { v9.16b }, v27.16b
    eor v3.16b, v29.16b, v3.16b
    and v29.16b, v30.16b, v0.16b
    and v30.16b, v12.16b, v0.16b
    eor v4.16b, v11.16b, v4.16b
    eor v3.16b, v3.16b, v10.16b
    tbl v10.16b, { v9.16b }, v28.16b
    tbl v14.16b, { v8.16b }, v29.16b
    tbl v11.16b, { v8.16b }, v30.16b
    ushr v8.16b, v12.16b, #0x4
    eor v4.16b, v4.16b, v13.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v2.16b, v14.16b, v2.16b
    eor v1.16b, v11.16b, v1.16b
    eor v2.16b, v2.16b, v10.16b
    eor v1.16b, v1.16b, v9.16b
    ldp q9, q10, [x30, #0x20]
    tbl v11.16b, { v9.16b }, v25.16b
    tbl v13.16b, { v9.16b }, v26.16b
    tbl v12.16b, { v10.16b }, v31.16b
    eor v7.16b, v11.16b, v7.16b
    tbl v11.16b, { v10.16b }, v27.16b
    eor v16.16b, v13.16b, v16.16b
    tbl v13.16b, { v9.16b }, v29.16b
    tbl v9.16b, { v9.16b }, v30.16b
    eor v7.16b, v7.16b, v12.16b
    tbl v12.16b, { v10.16b }, v28.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v16.16b, v16.16b, v11.16b
    eor v5.16b, v13.16b, v5.16b
    eor v9.16b, v9.16b, v6.16b
    eor v6.16b, v5.16b, v12.16b
    eor v5.16b, v9.16b, v10.16b
    ldp q9, q10, [x30, #0x40]
    tbl v11.16b, { v9.16b }, v25.16b
    tbl v13.16b, { v9.16b }, v26.16b
    tbl v12.16b, { v10.16b }, v31.16b
    eor v18.16b, v11.16b, v18.16b
    tbl v11.16b, { v10.16b }, v27.16b
    eor v23.16b, v13.16b, v23.16b
    tbl v13.16b, { v9.16b }, v29.16b
    tbl v9.16b, { v9.16b }, v30.16b
    eor v18.16b, v18.16b, v12.16b
    tbl v12.16b, { v10.16b }, v28.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v13.16b, v13.16b, v19.16b
    eor v19.16b, v23.16b, v11.16b
    eor v17.16b, v9.16b, v17.16b
    eor v23.16b, v13.16b, v12.16b
    eor v17.16b, v17.16b, v10.16b
    ldp q9, q10, [x30, #0x60]
    tbl v25.16b, { v9.16b }, v25.16b
    tbl v31.16b, { v10.16b }, v31.16b
    tbl v26.16b, { v9.16b }, v26.16b
    eor v20.16b, v25.16b, v20.16b
    tbl v25.16b, { v10.16b }, v27.16b
    tbl v27.16b, { v9.16b }, v29.16b
    eor v24.16b, v26.16b, v24.16b
    tbl v26.16b, { v10.16b }, v28.16b
    eor v20.16b, v20.16b, v31.16b
    tbl v28.16b, { v9.16b }, v30.16b
    eor v22.16b, v27.16b, v22.16b
    eor v24.16b, v24.16b, v25.16b
    tbl v25.16b, { v10.16b }, v8.16b
    eor v21.16b, v28.16b, v21.16b
    eor v22.16b, v22.16b, v26.16b
    eor v21.16b, v21.16b, v25.16b
    ldr x20, [x19, #0x8]
    add x19, x19, #0x10
    add x20, x20, x24
    prfm pldl1keep, [x20, #0x100]
    ldp q27, q28, [x20]
    ldp q8, q9, [x30, #0x80]
    ldp q30, q12, [x20, #0x20]
    and v25.16b, v27.16b, v0.16b
    and v26.16b, v28.16b, v0.16b
    ushr v31.16b, v27.16b, #0x4
    ushr v27.16b, v28.16b, #0x4
    ushr v28.16b, v30.16b, #0x4
    tbl v29.16b, { v8.16b }, v25.16b
    tbl v11.16b, { v8.16b }, v26.16b
    tbl v10.16b, { v9.16b }, v31.16b
    tbl v13.16b, { v9.16b }, v27.16b
    eor v3.16b, v29.16b, v3.16b
    and v29.16b, v30.16b, v0.16b
    and v30.16b, v12.16b, v0.16b
    eor v4.16b, v11.16b, v4.16b
    eor v3.16b, v3.16b, v10.16b
    tbl v10.16b, { v9.16b }, v28.16b
    tbl v14.16b, { v8.16b }, v29.16b
    tbl v11.16b, { v8.16b }, v30.16b
    ushr v8.16b, v12.16b, #0x4
    eor v4.16b, v4.16b, v13.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v2.16b, v14.16b, v2.16b
    eor v1.16b, v11.16b, v1.16b
    eor v2.16b, v2.16b, v10.16b
    eor v1.16b, v1.16b, v9.16b
    ldp q9, q10, [x30, #0xa0]
    tbl v11.16b, { v9.16b }, v25.16b
    tbl v13.16b, { v9.16b }, v26.16b
    tbl v12.16b, { v10.16b }, v31.16b
    eor v7.16b, v11.16b, v7.16b
    tbl v11.16b, { v10.16b }, v27.16b
    eor v16.16b, v13.16b, v16.16b
    tbl v13.16b, { v9.16b }, v29.16b
    tbl v9.16b, { v9.16b }, v30.16b
    eor v7.16b, v7.16b, v12.16b
    tbl v12.16b, { v10.16b }, v28.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v16.16b, v16.16b, v11.16b
    eor v6.16b, v13.16b, v6.16b
    eor v9.16b, v9.16b, v5.16b
    eor v5.16b, v6.16b, v12.16b
    eor v6.16b, v9.16b, v10.16b
    ldp q9, q10, [x30, #0xc0]
    tbl v11.16b, { v9.16b }, v25.16b
    tbl v12.16b, { v10.16b }, v31.16b
    tbl v13.16b, { v9.16b }, v26.16b
    eor v18.16b, v11.16b, v18.16b
    tbl v11.16b, { v9.16b }, v29.16b
    eor v19.16b, v13.16b, v19.16b
    tbl v13.16b, { v10.16b }, v28.16b
    tbl v9.16b, { v9.16b }, v30.16b
    eor v18.16b, v18.16b, v12.16b
    tbl v12.16b, { v10.16b }, v27.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v11.16b, v11.16b, v23.16b
    eor v17.16b, v9.16b, v17.16b
    eor v23.16b, v19.16b, v12.16b
    eor v19.16b, v11.16b, v13.16b
    eor v17.16b, v17.16b, v10.16b
    ldp q9, q10, [x30, #0xe0]
    add x30, x30, #0x100
    tbl v25.16b, { v9.16b }, v25.16b
    tbl v31.16b, { v10.16b }, v31.16b
    tbl v26.16b, { v9.16b }, v26.16b
    eor v20.16b, v25.16b, v20.16b
    tbl v25.16b, { v10.16b }, v27.16b
    eor v24.16b, v26.16b, v24.16b
    tbl v26.16b, { v9.16b }, v29.16b
    eor v20.16b, v20.16b, v31.16b
    eor v24.16b, v24.16b, v25.16b
    tbl v25.16b, { v10.16b }, v28.16b
    eor v22.16b, v26.16b, v22.16b
    tbl v26.16b, { v9.16b }, v30.16b
    eor v22.16b, v22.16b, v25.16b
    tbl v25.16b, { v10.16b }, v8.16b
    eor v21.16b, v26.16b, v21.16b
    eor v21.16b, v21.16b, v25.16b
    b.ne label

// dense, 1 row
    ldr x7, [x4]
    ldp q18, q17, [x5]
    subs x6, x6, #0x1
    add x7, x7, x0
    ldp q19, q20, [x7]
    and v21.16b, v19.16b, v0.16b
    ushr v19.16b, v19.16b, #0x4
    and v22.16b, v20.16b, v0.16b
    ushr v20.16b, v20.16b, #0x4
    tbl v21.16b, { v18.16b }, v21.16b
    tbl v19.16b, { v17.16b }, v19.16b
    tbl v22.16b, { v18.16b }, v22.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v1.16b, v21.16b, v1.16b
    ldp q23, q21, [x7, #0x20]
    eor v4.16b, v22.16b, v4.16b
    eor v1.16b, v1.16b, v19.16b
    and v24.16b, v23.16b, v0.16b
    ushr v23.16b, v23.16b, #0x4
    and v19.16b, v21.16b, v0.16b
    eor v4.16b, v4.16b, v20.16b
    ushr v20.16b, v21.16b, #0x4
    tbl v24.16b, { v18.16b }, v24.16b
    tbl v22.16b, { v17.16b }, v23.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v2.16b, v24.16b, v2.16b
    eor v19.16b, v19.16b, v3.16b
    eor v3.16b, v2.16b, v22.16b
    eor v2.16b, v19.16b, v20.16b
    ldp q19, q20, [x7, #0x40]
    and v21.16b, v19.16b, v0.16b
    ushr v19.16b, v19.16b, #0x4
    and v22.16b, v20.16b, v0.16b
    ushr v20.16b, v20.16b, #0x4
    tbl v21.16b, { v18.16b }, v21.16b
    tbl v19.16b, { v17.16b }, v19.16b
    tbl v22.16b, { v18.16b }, v22.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v5.16b, v21.16b, v5.16b
    ldp q23, q21, [x7, #0x60]
    eor v6.16b, v22.16b, v6.16b
    eor v5.16b, v5.16b, v19.16b
    and v24.16b, v23.16b, v0.16b
    and v19.16b, v21.16b, v0.16b
    ushr v23.16b, v23.16b, #0x4
    eor v6.16b, v6.16b, v20.16b
    tbl v24.16b, { v18.16b }, v24.16b
    tbl v18.16b, { v18.16b }, v19.16b
    ushr v19.16b, v21.16b, #0x4
    tbl v22.16b, { v17.16b }, v23.16b
    tbl v17.16b, { v17.16b }, v19.16b
    eor v16.16b, v24.16b, v16.16b
    eor v7.16b, v18.16b, v7.16b
    eor v16.16b, v16.16b, v22.16b
    eor v7.16b, v7.16b, v17.16b
    ldr x7, [x4, #0x8]
    add x4, x4, #0x10
    ldp q18, q17, [x5, #0x20]
    add x5, x5, #0x40
    add x7, x7, x0
    ldp q19, q20, [x7]
    and v21.16b, v19.16b, v0.16b
    ushr v19.16b, v19.16b, #0x4
    and v22.16b, v20.16b, v0.16b
    ushr v20.16b, v20.16b, #0x4
    tbl v21.16b, { v18.16b }, v21.16b
    tbl v19.16b, { v17.16b }, v19.16b
    tbl v22.16b, { v18.16b }, v22.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v1.16b, v21.16b, v1.16b
    ldp q23, q21, [x7, #0x20]
    eor v4.16b, v22.16b, v4.16b
    eor v1.16b, v1.16b, v19.16b
    and v24.16b, v23.16b, v0.16b
    ushr v23.16b, v23.16b, #0x4
    and v19.16b, v21.16b, v0.16b
    eor v4.16b, v4.16b, v20.16b
    ushr v20.16b, v21.16b, #0x4
    tbl v24.16b, { v18.16b }, v24.16b
    tbl v22.16b, { v17.16b }, v23.16b
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v3.16b, v24.16b, v3.16b
    eor v19.16b, v19.16b, v2.16b
    eor v2.16b, v3.16b, v22.16b
    eor v3.16b, v19.16b, v20.16b
    ldp q19, q20, [x7, #0x40]
    and v21.16b, v19.16b, v0.16b
    ushr v19.16b, v19.16b, #0x4
    and v22.16b, v20.16b, v0.16b
    ushr v20.16b, v20.16b, #0x4
    tbl v21.16b, { v18.16b }, v21.16b
    tbl v19.16b, { v17.16b }, v19.16b
    tbl v22.16b, { v18.16b }, v22.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor v5.16b, v21.16b, v5.16b
    ldp q23, q21, [x7, #0x60]
    eor v6.16b, v22.16b, v6.16b
    eor v5.16b, v5.16b, v19.16b
    and v24.16b, v23.16b, v0.16b
    ushr v22.16b, v23.16b, #0x4
    and v23.16b, v21.16b, v0.16b
    eor v6.16b, v6.16b, v20.16b
    tbl v19.16b, { v18.16b }, v24.16b
    tbl v20.16b, { v17.16b }, v22.16b
    tbl v18.16b, { v18.16b }, v23.16b
    eor v16.16b, v19.16b, v16.16b
    ushr v19.16b, v21.16b, #0x4
    eor v7.16b, v18.16b, v7.16b
    eor v16.16b, v16.16b, v20.16b
    tbl v17.16b, { v17.16b }, v19.16b
    eor v7.16b, v7.16b, v17.16b
    b.ne label

// dyadic block
    ldr x8, [x15]
    subs x14, x14, #0x1
    add x19, x8, x28
    prfm pldl1keep, [x19, #0x100]
    ldp x8, x7, [x15, #0x8]
    add x8, x8, x28
    prfm pldl1keep, [x8, #0x100]
    add x4, x7, x28
    prfm pldl1keep, [x4, #0x100]
    ldr x7, [x15, #0x18]
    add x15, x15, #0x20
    add x7, x7, x28
    prfm pldl1keep, [x7, #0x100]
    ldp q25, q29, [x7]
    ldp q26, q28, [x4]
    ldp q31, q9, [x26]
    eor v27.16b, v25.16b, v26.16b
    ldp q26, q8, [x7, #0x20]
    eor v28.16b, v29.16b, v28.16b
    ldp q29, q30, [x4, #0x20]
    and v25.16b, v27.16b, v0.16b
    ushr v12.16b, v27.16b, #0x4
    eor v29.16b, v26.16b, v29.16b
    and v11.16b, v28.16b, v0.16b
    eor v30.16b, v8.16b, v30.16b
    tbl v10.16b, { v31.16b }, v25.16b
    tbl v13.16b, { v9.16b }, v12.16b
    and v26.16b, v29.16b, v0.16b
    tbl v14.16b, { v31.16b }, v11.16b
    eor v18.16b, v10.16b, v18.16b
    ushr v10.16b, v28.16b, #0x4
    tbl v8.16b, { v31.16b }, v26.16b
    eor v19.16b, v14.16b, v19.16b
    ushr v14.16b, v29.16b, #0x4
    eor v18.16b, v18.16b, v13.16b
    and v13.16b, v30.16b, v0.16b
    tbl v15.16b, { v9.16b }, v10.16b
    eor v20.16b, v8.16b, v20.16b
    tbl v8.16b, { v9.16b }, v14.16b
    tbl v31.16b, { v31.16b }, v13.16b
    eor v19.16b, v19.16b, v15.16b
    ushr v15.16b, v30.16b, #0x4
    eor v17.16b, v31.16b, v17.16b
    eor v20.16b, v20.16b, v8.16b
    tbl v31.16b, { v9.16b }, v15.16b
    eor v17.16b, v17.16b, v31.16b
    ldp q31, q8, [x26, #0x20]
    tbl v25.16b, { v31.16b }, v25.16b
    tbl v9.16b, { v31.16b }, v11.16b
    tbl v10.16b, { v8.16b }, v10.16b
    tbl v26.16b, { v31.16b }, v26.16b
    tbl v31.16b, { v31.16b }, v13.16b
    eor v6.16b, v25.16b, v6.16b
    tbl v25.16b, { v8.16b }, v12.16b
    eor v16.16b, v9.16b, v16.16b
    eor v5.16b, v26.16b, v5.16b
    eor v31.16b, v31.16b, v7.16b
    eor v25.16b, v6.16b, v25.16b
    tbl v6.16b, { v8.16b }, v14.16b
    eor v26.16b, v16.16b, v10.16b
    tbl v16.16b, { v8.16b }, v15.16b
    eor v7.16b, v5.16b, v6.16b
    eor v6.16b, v31.16b, v16.16b
    ldp q5, q8, [x8]
    ldp q16, q31, [x19]
    ldp q10, q13, [x26]
    eor v5.16b, v5.16b, v16.16b
    eor v16.16b, v8.16b, v31.16b
    ldp q31, q11, [x19, #0x20]
    ldp q8, q12, [x8, #0x20]
    eor v5.16b, v5.16b, v27.16b
    eor v16.16b, v16.16b, v28.16b
    eor v31.16b, v8.16b, v31.16b
    eor v11.16b, v12.16b, v11.16b
    and v27.16b, v5.16b, v0.16b
    and v28.16b, v16.16b, v0.16b
    ushr v9.16b, v5.16b, #0x4
    eor v5.16b, v31.16b, v29.16b
    eor v11.16b, v11.16b, v30.16b
    ushr v29.16b, v16.16b, #0x4
    tbl v8.16b, { v10.16b }, v27.16b
    tbl v12.16b, { v10.16b }, v28.16b
    tbl v16.16b, { v13.16b }, v9.16b
    and v31.16b, v5.16b, v0.16b
    ushr v30.16b, v5.16b, #0x4
    tbl v5.16b, { v13.16b }, v29.16b
    eor v2.16b, v8.16b, v2.16b
    and v8.16b, v11.16b, v0.16b
    eor v4.16b, v12.16b, v4.16b
    tbl v14.16b, { v10.16b }, v31.16b
    eor v2.16b, v2.16b, v16.16b
    tbl v16.16b, { v13.16b }, v30.16b
    tbl v12.16b, { v10.16b }, v8.16b
    ushr v10.16b, v11.16b, #0x4
    eor v3.16b, v14.16b, v3.16b
    eor v4.16b, v4.16b, v5.16b
    tbl v5.16b, { v13.16b }, v10.16b
    eor v1.16b, v12.16b, v1.16b
    eor v3.16b, v3.16b, v16.16b
    eor v1.16b, v1.16b, v5.16b
    ldp q5, q16, [x26, #0x20]
    tbl v11.16b, { v5.16b }, v27.16b
    tbl v12.16b, { v16.16b }, v9.16b
    tbl v13.16b, { v5.16b }, v28.16b
    tbl v14.16b, { v5.16b }, v31.16b
    tbl v5.16b, { v5.16b }, v8.16b
    eor v21.16b, v11.16b, v21.16b
    tbl v11.16b, { v16.16b }, v29.16b
    eor v13.16b, v13.16b, v24.16b
    eor v24.16b, v21.16b, v12.16b
    tbl v12.16b, { v16.16b }, v30.16b
    eor v23.16b, v14.16b, v23.16b
    eor v5.16b, v5.16b, v22.16b
    eor v21.16b, v13.16b, v11.16b
    tbl v11.16b, { v16.16b }, v10.16b
    eor v16.16b, v23.16b, v12.16b
    eor v5.16b, v5.16b, v11.16b
    ldp q22, q23, [x26, #0x40]
    tbl v11.16b, { v22.16b }, v27.16b
    tbl v12.16b, { v23.16b }, v9.16b
    tbl v13.16b, { v22.16b }, v28.16b
    eor v18.16b, v11.16b, v18.16b
    tbl v11.16b, { v22.16b }, v31.16b
    eor v19.16b, v13.16b, v19.16b
    tbl v22.16b, { v22.16b }, v8.16b
    eor v18.16b, v18.16b, v12.16b
    tbl v12.16b, { v23.16b }, v29.16b
    eor v20.16b, v11.16b, v20.16b
    tbl v11.16b, { v23.16b }, v30.16b
    tbl v23.16b, { v23.16b }, v10.16b
    eor v17.16b, v22.16b, v17.16b
    eor v19.16b, v19.16b, v12.16b
    eor v20.16b, v20.16b, v11.16b
    eor v17.16b, v17.16b, v23.16b
    ldp q22, q23, [x26, #0x60]
    tbl v27.16b, { v22.16b }, v27.16b
    tbl v9.16b, { v23.16b }, v9.16b
    tbl v28.16b, { v22.16b }, v28.16b
    eor v25.16b, v27.16b, v25.16b
    tbl v27.16b, { v23.16b }, v29.16b
    tbl v29.16b, { v22.16b }, v31.16b
    eor v26.16b, v28.16b, v26.16b
    tbl v28.16b, { v23.16b }, v30.16b
    eor v25.16b, v25.16b, v9.16b
    tbl v22.16b, { v22.16b }, v8.16b
    tbl v23.16b, { v23.16b }, v10.16b
    eor v7.16b, v29.16b, v7.16b
    eor v26.16b, v26.16b, v27.16b
    eor v6.16b, v22.16b, v6.16b
    eor v7.16b, v7.16b, v28.16b
    eor v29.16b, v6.16b, v23.16b
    ldp q27, q22, [x7]
    ldp q30, q31, [x26]
    and v6.16b, v27.16b, v0.16b
    and v23.16b, v22.16b, v0.16b
    ushr v8.16b, v27.16b, #0x4
    ushr v9.16b, v22.16b, #0x4
    tbl v6.16b, { v30.16b }, v6.16b
    tbl v10.16b, { v30.16b }, v23.16b
    tbl v8.16b, { v31.16b }, v8.16b
    ldp q28, q23, [x7, #0x20]
    tbl v9.16b, { v31.16b }, v9.16b
    eor v6.16b, v6.16b, v25.16b
    and v25.16b, v28.16b, v0.16b
    ushr v11.16b, v28.16b, #0x4
    eor v26.16b, v10.16b, v26.16b
    eor v6.16b, v6.16b, v8.16b
    and v8.16b, v23.16b, v0.16b
    tbl v25.16b, { v30.16b }, v25.16b
    tbl v10.16b, { v31.16b }, v11.16b
    tbl v30.16b, { v30.16b }, v8.16b
    eor v26.16b, v26.16b, v9.16b
    eor v7.16b, v25.16b, v7.16b
    ushr v25.16b, v23.16b, #0x4
    eor v29.16b, v30.16b, v29.16b
    tbl v31.16b, { v31.16b }, v25.16b
    eor v25.16b, v7.16b, v10.16b
    eor v7.16b, v29.16b, v31.16b
    ldp q29, q30, [x8]
    ldp q31, q9, [x26]
    eor v27.16b, v29.16b, v27.16b
    eor v22.16b, v30.16b, v22.16b
    ldp q30, q8, [x8, #0x20]
    and v29.16b, v27.16b, v0.16b
    and v10.16b, v22.16b, v0.16b
    ushr v11.16b, v27.16b, #0x4
    eor v28.16b, v30.16b, v28.16b
    ushr v13.16b, v22.16b, #0x4
    eor v22.16b, v8.16b, v23.16b
    tbl v30.16b, { v31.16b }, v29.16b
    tbl v12.16b, { v9.16b }, v11.16b
    and v27.16b, v28.16b, v0.16b
    tbl v8.16b, { v9.16b }, v13.16b
    ushr v28.16b, v28.16b, #0x4
    eor v24.16b, v30.16b, v24.16b
    tbl v30.16b, { v31.16b }, v10.16b
    tbl v23.16b, { v31.16b }, v27.16b
    eor v30.16b, v30.16b, v21.16b
    eor v21.16b, v24.16b, v12.16b
    and v12.16b, v22.16b, v0.16b
    eor v24.16b, v30.16b, v8.16b
    eor v16.16b, v23.16b, v16.16b
    tbl v23.16b, { v9.16b }, v28.16b
    tbl v30.16b, { v31.16b }, v12.16b
    ushr v31.16b, v22.16b, #0x4
    tbl v22.16b, { v9.16b }, v31.16b
    eor v23.16b, v16.16b, v23.16b
    eor v5.16b, v30.16b, v5.16b
    eor v22.16b, v5.16b, v22.16b
    ldp q5, q30, [x26, #0x40]
    add x26, x26, #0x80
    tbl v16.16b, { v5.16b }, v29.16b
    tbl v29.16b, { v5.16b }, v10.16b
    tbl v27.16b, { v5.16b }, v27.16b
    eor v6.16b, v16.16b, v6.16b
    tbl v16.16b, { v30.16b }, v11.16b
    eor v26.16b, v29.16b, v26.16b
    eor v25.16b, v27.16b, v25.16b
    eor v6.16b, v6.16b, v16.16b
    tbl v16.16b, { v30.16b }, v13.16b
    eor v16.16b, v26.16b, v16.16b
    tbl v26.16b, { v5.16b }, v12.16b
    tbl v5.16b, { v30.16b }, v28.16b
    eor v5.16b, v25.16b, v5.16b
    tbl v25.16b, { v30.16b }, v31.16b
    eor v7.16b, v26.16b, v7.16b
    eor v7.16b, v7.16b, v25.16b
    b.ne label

// dyadic block, a = 1
    ldp x18, x5, [x27]
    subs x26, x26, #0x1
    add x18, x18, x21
    prfm pldl1keep, [x18, #0x100]
    add x30, x5, x21
    prfm pldl1keep, [x30, #0x100]
    ldr x5, [x27, #0x10]
    add x6, x5, x21
    prfm pldl1keep, [x6, #0x100]
    ldr x5, [x27, #0x18]
    add x27, x27, #0x20
    add x5, x5, x21
    prfm pldl1keep, [x5, #0x100]
    ldp q25, q26, [x6]
    ldp q27, q28, [x5]
    ldp q29, q30, [x6, #0x20]
    ldp q31, q8, [x5, #0x20]
    eor v27.16b, v27.16b, v25.16b
    eor v28.16b, v28.16b, v26.16b
    eor v29.16b, v31.16b, v29.16b
    eor v30.16b, v8.16b, v30.16b
    eor v26.16b, v5.16b, v27.16b
    eor v5.16b, v7.16b, v28.16b
    and v8.16b, v28.16b, v0.16b
    ushr v9.16b, v27.16b, #0x4
    eor v7.16b, v16.16b, v29.16b
    eor v6.16b, v6.16b, v30.16b
    and v16.16b, v27.16b, v0.16b
    ushr v10.16b, v28.16b, #0x4
    ldp q25, q31, [x28]
    ushr v11.16b, v29.16b, #0x4
    tbl v16.16b, { v25.16b }, v16.16b
    tbl v9.16b, { v31.16b }, v9.16b
    tbl v8.16b, { v25.16b }, v8.16b
    tbl v10.16b, { v31.16b }, v10.16b
    eor v16.16b, v16.16b, v22.16b
    and v22.16b, v29.16b, v0.16b
    eor v8.16b, v8.16b, v23.16b
    eor v23.16b, v16.16b, v9.16b
    tbl v9.16b, { v31.16b }, v11.16b
    and v16.16b, v30.16b, v0.16b
    tbl v22.16b, { v25.16b }, v22.16b
    tbl v16.16b, { v25.16b }, v16.16b
    eor v25.16b, v8.16b, v10.16b
    eor v21.16b, v22.16b, v21.16b
    ushr v22.16b, v30.16b, #0x4
    eor v16.16b, v16.16b, v24.16b
    tbl v31.16b, { v31.16b }, v22.16b
    eor v22.16b, v21.16b, v9.16b
    eor v21.16b, v16.16b, v31.16b
    ldp q16, q24, [x18]
    ldp q31, q8, [x30]
    ldp q9, q10, [x18, #0x20]
    ldp q11, q12, [x30, #0x20]
    eor v16.16b, v31.16b, v16.16b
    eor v24.16b, v8.16b, v24.16b
    eor v31.16b, v11.16b, v9.16b
    eor v8.16b, v12.16b, v10.16b
    eor v16.16b, v16.16b, v27.16b
    eor v24.16b, v24.16b, v28.16b
    eor v9.16b, v31.16b, v29.16b
    eor v10.16b, v8.16b, v30.16b
    eor v4.16b, v4.16b, v16.16b
    eor v3.16b, v3.16b, v24.16b
    and v27.16b, v16.16b, v0.16b
    and v28.16b, v24.16b, v0.16b
    eor v2.16b, v2.16b, v9.16b
    eor v1.16b, v1.16b, v10.16b
    ushr v8.16b, v16.16b, #0x4
    ushr v29.16b, v24.16b, #0x4
    ldp q11, q12, [x28]
    and v31.16b, v9.16b, v0.16b
    tbl v30.16b, { v11.16b }, v27.16b
    tbl v16.16b, { v12.16b }, v8.16b
    tbl v24.16b, { v11.16b }, v28.16b
    tbl v13.16b, { v11.16b }, v31.16b
    eor v19.16b, v30.16b, v19.16b
    ushr v30.16b, v9.16b, #0x4
    tbl v9.16b, { v12.16b }, v29.16b
    eor v24.16b, v24.16b, v20.16b
    and v20.16b, v10.16b, v0.16b
    eor v19.16b, v19.16b, v16.16b
    eor v13.16b, v13.16b, v18.16b
    tbl v16.16b, { v12.16b }, v30.16b
    eor v18.16b, v24.16b, v9.16b
    ushr v9.16b, v10.16b, #0x4
    tbl v11.16b, { v11.16b }, v20.16b
    tbl v24.16b, { v12.16b }, v9.16b
    eor v10.16b, v11.16b, v17.16b
    eor v17.16b, v13.16b, v16.16b
    eor v24.16b, v10.16b, v24.16b
    ldp q16, q10, [x28, #0x20]
    tbl v11.16b, { v16.16b }, v27.16b
    tbl v12.16b, { v10.16b }, v8.16b
    tbl v13.16b, { v16.16b }, v28.16b
    tbl v14.16b, { v16.16b }, v31.16b
    tbl v16.16b, { v16.16b }, v20.16b
    eor v26.16b, v11.16b, v26.16b
    tbl v11.16b, { v10.16b }, v29.16b
    eor v13.16b, v13.16b, v5.16b
    eor v5.16b, v26.16b, v12.16b
    eor v12.16b, v14.16b, v7.16b
    tbl v26.16b, { v10.16b }, v30.16b
    tbl v10.16b, { v10.16b }, v9.16b
    eor v6.16b, v16.16b, v6.16b
    eor v7.16b, v13.16b, v11.16b
    eor v16.16b, v12.16b, v26.16b
    eor v6.16b, v6.16b, v10.16b
    ldp q26, q10, [x28, #0x40]
    tbl v27.16b, { v26.16b }, v27.16b
    tbl v28.16b, { v26.16b }, v28.16b
    tbl v8.16b, { v10.16b }, v8.16b
    tbl v20.16b, { v26.16b }, v20.16b
    eor v23.16b, v27.16b, v23.16b
    tbl v27.16b, { v10.16b }, v29.16b
    tbl v29.16b, { v26.16b }, v31.16b
    eor v25.16b, v28.16b, v25.16b
    tbl v28.16b, { v10.16b }, v30.16b
    eor v23.16b, v23.16b, v8.16b
    tbl v26.16b, { v10.16b }, v9.16b
    eor v20.16b, v20.16b, v21.16b
    eor v22.16b, v29.16b, v22.16b
    eor v25.16b, v25.16b, v27.16b
    eor v21.16b, v22.16b, v28.16b
    eor v20.16b, v20.16b, v26.16b
    ldp q22, q26, [x5]
    ldp q27, q28, [x5, #0x20]
    eor v23.16b, v23.16b, v22.16b
    eor v29.16b, v25.16b, v26.16b
    eor v21.16b, v21.16b, v27.16b
    eor v25.16b, v20.16b, v28.16b
    ldp q20, q30, [x30]
    ldp q31, q8, [x30, #0x20]
    eor v22.16b, v20.16b, v22.16b
    eor v26.16b, v30.16b, v26.16b
    eor v27.16b, v31.16b, v27.16b
    eor v28.16b, v8.16b, v28.16b
    eor v19.16b, v19.16b, v22.16b
    eor v20.16b, v18.16b, v26.16b
    and v8.16b, v26.16b, v0.16b
    eor v18.16b, v17.16b, v27.16b
    eor v17.16b, v24.16b, v28.16b
    and v24.16b, v22.16b, v0.16b
    ldp q30, q31, [x28, #0x20]
    ushr v22.16b, v22.16b, #0x4
    add x28, x28, #0x60
    tbl v24.16b, { v30.16b }, v24.16b
    tbl v8.16b, { v30.16b }, v8.16b
    tbl v22.16b, { v31.16b }, v22.16b
    eor v23.16b, v24.16b, v23.16b
    ushr v24.16b, v26.16b, #0x4
    and v26.16b, v27.16b, v0.16b
    ushr v27.16b, v27.16b, #0x4
    eor v29.16b, v8.16b, v29.16b
    eor v22.16b, v23.16b, v22.16b
    and v8.16b, v28.16b, v0.16b
    tbl v24.16b, { v31.16b }, v24.16b
    tbl v26.16b, { v30.16b }, v26.16b
    eor v23.16b, v29.16b, v24.16b
    tbl v24.16b, { v31.16b }, v27.16b
    ushr v27.16b, v28.16b, #0x4
    eor v21.16b, v26.16b, v21.16b
    tbl v26.16b, { v30.16b }, v8.16b
    eor v21.16b, v21.16b, v24.16b
    tbl v24.16b, { v31.16b }, v27.16b
    eor v25.16b, v26.16b, v25.16b
    eor v24.16b, v25.16b, v24.16b
    b.ne label

// update, 4 rows
    add x4, x17, x9
    prfm pldl1keep, [x4, #0x100]
    ldp q18, q17, [x4]
    ldp q22, q25, [x4, #0x20]
    add x4, x18, x9
    ushr v23.16b, v18.16b, #0x4
    and v24.16b, v18.16b, v0.16b
    and v18.16b, v17.16b, v0.16b
    ushr v17.16b, v17.16b, #0x4
    and v20.16b, v22.16b, v0.16b
    tbl v21.16b, { v2.16b }, v23.16b
    tbl v19.16b, { v1.16b }, v24.16b
    tbl v26.16b, { v1.16b }, v18.16b
    tbl v27.16b, { v2.16b }, v17.16b
    tbl v29.16b, { v1.16b }, v20.16b
    eor v28.16b, v19.16b, v21.16b
    ushr v19.16b, v22.16b, #0x4
    ushr v21.16b, v25.16b, #0x4
    and v22.16b, v25.16b, v0.16b
    eor v26.16b, v26.16b, v27.16b
    tbl v30.16b, { v2.16b }, v19.16b
    tbl v27.16b, { v2.16b }, v21.16b
    tbl v25.16b, { v1.16b }, v22.16b
    eor v29.16b, v29.16b, v30.16b
    eor v25.16b, v25.16b, v27.16b
    ldp q27, q30, [x4]
    eor v27.16b, v27.16b, v28.16b
    ldp q28, q31, [x4, #0x20]
    eor v26.16b, v30.16b, v26.16b
    tbl v30.16b, { v3.16b }, v24.16b
    eor v28.16b, v28.16b, v29.16b
    eor v25.16b, v31.16b, v25.16b
    tbl v29.16b, { v4.16b }, v23.16b
    stp q27, q26, [x4]
    tbl v26.16b, { v3.16b }, v18.16b
    stp q28, q25, [x4, #0x20]
    tbl v25.16b, { v4.16b }, v17.16b
    eor v27.16b, v30.16b, v29.16b
    tbl v29.16b, { v4.16b }, v19.16b
    tbl v28.16b, { v3.16b }, v20.16b
    tbl v30.16b, { v4.16b }, v21.16b
    add x4, x2, x9
    eor v25.16b, v26.16b, v25.16b
    tbl v26.16b, { v3.16b }, v22.16b
    eor v28.16b, v28.16b, v29.16b
    eor v26.16b, v26.16b, v30.16b
    ldp q29, q30, [x4, #-0x20]
    eor v27.16b, v29.16b, v27.16b
    ldp q29, q31, [x4]
    eor v25.16b, v30.16b, v25.16b
    tbl v30.16b, { v5.16b }, v24.16b
    tbl v24.16b, { v7.16b }, v24.16b
    eor v28.16b, v29.16b, v28.16b
    eor v26.16b, v31.16b, v26.16b
    tbl v29.16b, { v6.16b }, v23.16b
    stp q27, q25, [x4, #-0x20]
    tbl v25.16b, { v5.16b }, v18.16b
    tbl v23.16b, { v16.16b }, v23.16b
    tbl v18.16b, { v7.16b }, v18.16b
    stp q28, q26, [x4]
    tbl v26.16b, { v6.16b }, v17.16b
    eor v27.16b, v30.16b, v29.16b
    tbl v29.16b, { v6.16b }, v19.16b
    tbl v28.16b, { v5.16b }, v20.16b
    tbl v30.16b, { v6.16b }, v21.16b
    add x4, x1, x9
    tbl v17.16b, { v16.16b }, v17.16b
    tbl v19.16b, { v16.16b }, v19.16b
    eor v25.16b, v25.16b, v26.16b
    tbl v26.16b, { v5.16b }, v22.16b
    tbl v21.16b, { v16.16b }, v21.16b
    tbl v20.16b, { v7.16b }, v20.16b
    eor v28.16b, v28.16b, v29.16b
    eor v26.16b, v26.16b, v30.16b
    ldp q29, q30, [x4, #-0x30]
    eor v27.16b, v29.16b, v27.16b
    ldp q29, q31, [x4, #-0x10]
    eor v25.16b, v30.16b, v25.16b
    eor v28.16b, v29.16b, v28.16b
    eor v26.16b, v31.16b, v26.16b
    stp q27, q25, [x4, #-0x30]
    stp q28, q26, [x4, #-0x10]
    eor v23.16b, v24.16b, v23.16b
    eor v17.16b, v18.16b, v17.16b
    tbl v18.16b, { v7.16b }, v22.16b
    eor v19.16b, v20.16b, v19.16b
    add x4, x14, x9
    add x9, x9, #0x40
    cmp x9, x12
    eor v18.16b, v18.16b, v21.16b
    ldp q20, q21, [x4, #-0x30]
    eor v20.16b, v20.16b, v23.16b
    ldp q22, q23, [x4, #-0x10]
    eor v17.16b, v21.16b, v17.16b
    eor v19.16b, v22.16b, v19.16b
    eor v18.16b, v23.16b, v18.16b
    stp q20, q17, [x4, #-0x30]
    stp q19, q18, [x4, #-0x10]
    b.ls label

// XOR
    ldr x6, [x4]
    subs x5, x5, #0x1
    add x6, x6, x0
    ldp q17, q18, [x6]
    ldp q19, q20, [x6, #0x20]
    eor v5.16b, v5.16b, v17.16b
    eor v4.16b, v4.16b, v18.16b
    eor v2.16b, v2.16b, v19.16b
    eor v1.16b, v1.16b, v20.16b
    ldp q17, q18, [x6, #0x40]
    ldp q19, q20, [x6, #0x60]
    eor v6.16b, v6.16b, v17.16b
    eor v7.16b, v7.16b, v18.16b
    eor v16.16b, v16.16b, v19.16b
    eor v3.16b, v3.16b, v20.16b
    ldr x6, [x4, #0x8]
    add x4, x4, #0x10
    add x6, x6, x0
    ldp q17, q18, [x6]
    ldp q19, q20, [x6, #0x20]
    eor v5.16b, v5.16b, v17.16b
    eor v4.16b, v4.16b, v18.16b
    eor v2.16b, v2.16b, v19.16b
    eor v1.16b, v1.16b, v20.16b
    ldp q17, q18, [x6, #0x40]
    ldp q19, q20, [x6, #0x60]
    eor v6.16b, v6.16b, v17.16b
    eor v7.16b, v7.16b, v18.16b
    eor v16.16b, v16.16b, v19.16b
    eor v3.16b, v3.16b, v20.16b
    b.ne label

// 1 row, as polynomials
    ldur x0, [x17, #-0x8]
    sub x1, x18, #0x20
    add x16, x16, #0x2
    ld1r { v27.8b }, [x1]
    cmp x16, x10
    add x0, x0, x9
    ldp d28, d29, [x0]
    ldp d30, d31, [x0, #0x10]
    ldp d8, d9, [x0, #0x20]
    ldp d10, d11, [x0, #0x30]
    pmull v28.8h, v28.8b, v27.8b
    pmull v29.8h, v29.8b, v27.8b
    pmull v30.8h, v30.8b, v27.8b
    pmull v31.8h, v31.8b, v27.8b
    pmull v8.8h, v8.8b, v27.8b
    pmull v9.8h, v9.8b, v27.8b
    pmull v10.8h, v10.8b, v27.8b
    pmull v11.8h, v11.8b, v27.8b
    eor v25.16b, v25.16b, v28.16b
    eor v26.16b, v26.16b, v29.16b
    eor v23.16b, v23.16b, v30.16b
    eor v24.16b, v24.16b, v31.16b
    eor v21.16b, v21.16b, v8.16b
    eor v22.16b, v22.16b, v9.16b
    eor v16.16b, v16.16b, v10.16b
    eor v18.16b, v18.16b, v11.16b
    ldp d28, d29, [x0, #0x40]
    ldp d30, d31, [x0, #0x50]
    ldp d8, d9, [x0, #0x60]
    ldp d10, d11, [x0, #0x70]
    pmull v28.8h, v28.8b, v27.8b
    pmull v29.8h, v29.8b, v27.8b
    pmull v30.8h, v30.8b, v27.8b
    pmull v31.8h, v31.8b, v27.8b
    pmull v8.8h, v8.8b, v27.8b
    pmull v9.8h, v9.8b, v27.8b
    pmull v10.8h, v10.8b, v27.8b
    pmull v27.8h, v11.8b, v27.8b
    eor v19.16b, v19.16b, v28.16b
    eor v20.16b, v20.16b, v29.16b
    eor v7.16b, v7.16b, v30.16b
    eor v17.16b, v17.16b, v31.16b
    eor v4.16b, v4.16b, v8.16b
    eor v6.16b, v6.16b, v9.16b
    eor v3.16b, v3.16b, v10.16b
    eor v5.16b, v5.16b, v27.16b
    ldr x0, [x17], #0x10
    ld1r { v27.8b }, [x18]
    add x18, x18, #0x40
    add x0, x0, x9
    ldp d28, d29, [x0]
    ldp d30, d31, [x0, #0x10]
    ldp d8, d9, [x0, #0x20]
    ldp d10, d11, [x0, #0x30]
    pmull v28.8h, v28.8b, v27.8b
    pmull v29.8h, v29.8b, v27.8b
    pmull v30.8h, v30.8b, v27.8b
    pmull v31.8h, v31.8b, v27.8b
    pmull v8.8h, v8.8b, v27.8b
    pmull v9.8h, v9.8b, v27.8b
    pmull v10.8h, v10.8b, v27.8b
    pmull v11.8h, v11.8b, v27.8b
    eor v25.16b, v25.16b, v28.16b
    eor v26.16b, v26.16b, v29.16b
    eor v23.16b, v23.16b, v30.16b
    eor v24.16b, v24.16b, v31.16b
    eor v21.16b, v21.16b, v8.16b
    eor v22.16b, v22.16b, v9.16b
    eor v16.16b, v16.16b, v10.16b
    eor v18.16b, v18.16b, v11.16b
    ldp d28, d29, [x0, #0x40]
    ldp d30, d31, [x0, #0x50]
    ldp d8, d9, [x0, #0x60]
    ldp d10, d11, [x0, #0x70]
    pmull v28.8h, v28.8b, v27.8b
    pmull v29.8h, v29.8b, v27.8b
    pmull v30.8h, v30.8b, v27.8b
    pmull v31.8h, v31.8b, v27.8b
    pmull v8.8h, v8.8b, v27.8b
    pmull v9.8h, v9.8b, v27.8b
    pmull v10.8h, v10.8b, v27.8b
    pmull v27.8h, v11.8b, v27.8b
    eor v19.16b, v19.16b, v28.16b
    eor v20.16b, v20.16b, v29.16b
    eor v7.16b, v7.16b, v30.16b
    eor v17.16b, v17.16b, v31.16b
    eor v4.16b, v4.16b, v8.16b
    eor v6.16b, v6.16b, v9.16b
    eor v3.16b, v3.16b, v10.16b
    eor v5.16b, v5.16b, v27.16b
    b.lo label
