// dense, 4 rows
    ldr x20, [x19]
    subs x2, x2, #0x1
    add x20, x20, x24
    prfm pldl1keep, [x20, #0x100]
    ldp q27, q28, [x20]
    ldp q8, q9, [x30]
    ldp q31, q13, [x20, #0x20]
    and v26.16b, v27.16b, v0.16b
    ushr v27.16b, v27.16b, #0x4
    and v25.16b, v28.16b, v0.16b
    ushr v29.16b, v28.16b, #0x4
    and v30.16b, v31.16b, v0.16b
    ushr v28.16b, v31.16b, #0x4
    and v31.16b, v13.16b, v0.16b
    tbl v10.16b, { v8.16b }, v26.16b
    tbl v11.16b, { v9.16b }, v27.16b
    tbl v12.16b, { v8.16b }, v25.16b
    tbl v14.16b, { v9.16b }, v29.16b
    tbl v15.16b, { v8.16b }, v30.16b
    eor3 v1.16b, v10.16b, v11.16b, v1.16b
    tbl v11.16b, { v8.16b }, v31.16b
    ushr v8.16b, v13.16b, #0x4
    eor v5.16b, v12.16b, v5.16b
    tbl v10.16b, { v9.16b }, v28.16b
    eor v4.16b, v15.16b, v4.16b
    eor v5.16b, v5.16b, v14.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v2.16b, v11.16b, v2.16b
    eor v4.16b, v4.16b, v10.16b
    eor v2.16b, v2.16b, v9.16b
    ldp q9, q10, [x30, #0x20]
    tbl v11.16b, { v9.16b }, v26.16b
    tbl v12.16b, { v10.16b }, v27.16b
    tbl v13.16b, { v9.16b }, v25.16b
    tbl v14.16b, { v10.16b }, v29.16b
    eor3 v3.16b, v11.16b, v12.16b, v3.16b
    tbl v11.16b, { v9.16b }, v30.16b
    eor v17.16b, v13.16b, v17.16b
    tbl v12.16b, { v10.16b }, v28.16b
    tbl v9.16b, { v9.16b }, v31.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v17.16b, v17.16b, v14.16b
    eor v7.16b, v11.16b, v7.16b
    eor v6.16b, v9.16b, v6.16b
    eor v7.16b, v7.16b, v12.16b
    eor v6.16b, v6.16b, v10.16b
    ldp q9, q10, [x30, #0x40]
    tbl v11.16b, { v9.16b }, v26.16b
    tbl v12.16b, { v10.16b }, v27.16b
    tbl v13.16b, { v9.16b }, v25.16b
    tbl v14.16b, { v10.16b }, v29.16b
    eor3 v16.16b, v11.16b, v12.16b, v16.16b
    tbl v11.16b, { v9.16b }, v30.16b
    tbl v12.16b, { v10.16b }, v28.16b
    tbl v9.16b, { v9.16b }, v31.16b
    eor v21.16b, v13.16b, v21.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v11.16b, v11.16b, v20.16b
    eor v20.16b, v21.16b, v14.16b
    eor v19.16b, v9.16b, v19.16b
    eor v21.16b, v11.16b, v12.16b
    eor v19.16b, v19.16b, v10.16b
    ldp q9, q10, [x30, #0x60]
    tbl v26.16b, { v9.16b }, v26.16b
    tbl v27.16b, { v10.16b }, v27.16b
    tbl v25.16b, { v9.16b }, v25.16b
    tbl v29.16b, { v10.16b }, v29.16b
    tbl v30.16b, { v9.16b }, v30.16b
    eor3 v18.16b, v26.16b, v27.16b, v18.16b
    eor v24.16b, v25.16b, v24.16b
    tbl v25.16b, { v10.16b }, v28.16b
    tbl v26.16b, { v9.16b }, v31.16b
    eor v23.16b, v30.16b, v23.16b
    eor v24.16b, v24.16b, v29.16b
    tbl v27.16b, { v10.16b }, v8.16b
    eor v23.16b, v23.16b, v25.16b
    eor v22.16b, v26.16b, v22.16b
    eor v22.16b, v22.16b, v27.16b
    ldr x20, [x19, #0x8]
    add x19, x19, #0x10
    add x20, x20, x24
    prfm pldl1keep, [x20, #0x100]
    ldp q27, q29, [x20]
    ldp q8, q9, [x30, #0x80]
    and v26.16b, v27.16b, v0.16b
    ushr v28.16b, v27.16b, #0x4
    and v25.16b, v29.16b, v0.16b
    ldp q27, q12, [x20, #0x20]
    ushr v30.16b, v29.16b, #0x4
    tbl v31.16b, { v8.16b }, v26.16b
    tbl v10.16b, { v9.16b }, v28.16b
    tbl v11.16b, { v8.16b }, v25.16b
    and v29.16b, v27.16b, v0.16b
    ushr v27.16b, v27.16b, #0x4
    tbl v13.16b, { v9.16b }, v30.16b
    eor3 v1.16b, v31.16b, v10.16b, v1.16b
    and v31.16b, v12.16b, v0.16b
    tbl v14.16b, { v8.16b }, v29.16b
    eor v5.16b, v11.16b, v5.16b
    tbl v10.16b, { v9.16b }, v27.16b
    tbl v11.16b, { v8.16b }, v31.16b
    ushr v8.16b, v12.16b, #0x4
    eor v5.16b, v5.16b, v13.16b
    eor v4.16b, v14.16b, v4.16b
    tbl v9.16b, { v9.16b }, v8.16b
    eor v4.16b, v4.16b, v10.16b
    eor v2.16b, v11.16b, v2.16b
    eor v2.16b, v2.16b, v9.16b
    ldp q9, q10, [x30, #0xa0]
    tbl v11.16b, { v9.16b }, v26.16b
    tbl v12.16b, { v10.16b }, v28.16b
    tbl v13.16b, { v9.16b }, v25.16b
    tbl v14.16b, { v10.16b }, v30.16b
    eor3 v3.16b, v11.16b, v12.16b, v3.16b
    tbl v11.16b, { v9.16b }, v29.16b
    eor v17.16b, v13.16b, v17.16b
    tbl v12.16b, { v10.16b }, v27.16b
    tbl v9.16b, { v9.16b }, v31.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v17.16b, v17.16b, v14.16b
    eor v7.16b, v11.16b, v7.16b
    eor v6.16b, v9.16b, v6.16b
    eor v7.16b, v7.16b, v12.16b
    eor v6.16b, v6.16b, v10.16b
    ldp q9, q10, [x30, #0xc0]
    tbl v11.16b, { v9.16b }, v26.16b
    tbl v12.16b, { v10.16b }, v28.16b
    tbl v13.16b, { v9.16b }, v25.16b
    tbl v14.16b, { v9.16b }, v29.16b
    tbl v9.16b, { v9.16b }, v31.16b
    eor3 v16.16b, v11.16b, v12.16b, v16.16b
    tbl v11.16b, { v10.16b }, v30.16b
    eor v20.16b, v13.16b, v20.16b
    tbl v13.16b, { v10.16b }, v27.16b
    tbl v10.16b, { v10.16b }, v8.16b
    eor v12.16b, v14.16b, v21.16b
    eor v19.16b, v9.16b, v19.16b
    eor v21.16b, v20.16b, v11.16b
    eor v20.16b, v12.16b, v13.16b
    eor v19.16b, v19.16b, v10.16b
    ldp q9, q10, [x30, #0xe0]
    add x30, x30, #0x100
    tbl v25.16b, { v9.16b }, v25.16b
    tbl v26.16b, { v9.16b }, v26.16b
    tbl v28.16b, { v10.16b }, v28.16b
    tbl v30.16b, { v10.16b }, v30.16b
    eor v24.16b, v25.16b, v24.16b
    tbl v25.16b, { v9.16b }, v29.16b
    eor3 v18.16b, v26.16b, v28.16b, v18.16b
    tbl v26.16b, { v10.16b }, v27.16b
    eor v24.16b, v24.16b, v30.16b
    eor v23.16b, v25.16b, v23.16b
    tbl v25.16b, { v9.16b }, v31.16b
    eor v23.16b, v23.16b, v26.16b
    tbl v26.16b, { v10.16b }, v8.16b
    eor v22.16b, v25.16b, v22.16b
    eor v22.16b, v22.16b, v26.16b
    b.ne label

// dense, 1 row
    ldr x7, [x4]
    subs x6, x6, #0x1
    add x7, x7, x0
    ldp q17, q19, [x7]
    ldp q23, q24, [x7, #0x20]
    ushr v20.16b, v17.16b, #0x4
    and v21.16b, v19.16b, v0.16b
    and v22.16b, v17.16b, v0.16b
    ldp q18, q17, [x5]
    ushr v19.16b, v19.16b, #0x4
    and v25.16b, v23.16b, v0.16b
    ushr v23.16b, v23.16b, #0x4
    tbl v22.16b, { v18.16b }, v22.16b
    tbl v20.16b, { v17.16b }, v20.16b
    tbl v21.16b, { v18.16b }, v21.16b
    tbl v19.16b, { v17.16b }, v19.16b
    tbl v25.16b, { v18.16b }, v25.16b
    eor3 v1.16b, v22.16b, v1.16b, v20.16b
    eor v4.16b, v21.16b, v4.16b
    and v20.16b, v24.16b, v0.16b
    tbl v21.16b, { v17.16b }, v23.16b
    eor v4.16b, v4.16b, v19.16b
    ushr v19.16b, v24.16b, #0x4
    eor v2.16b, v25.16b, v2.16b
    tbl v20.16b, { v18.16b }, v20.16b
    tbl v19.16b, { v17.16b }, v19.16b
    eor v20.16b, v20.16b, v3.16b
    eor v3.16b, v2.16b, v21.16b
    eor v2.16b, v20.16b, v19.16b
    ldp q19, q20, [x7, #0x40]
    ldp q23, q24, [x7, #0x60]
    ushr v21.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    and v22.16b, v20.16b, v0.16b
    ushr v20.16b, v20.16b, #0x4
    and v25.16b, v23.16b, v0.16b
    ushr v23.16b, v23.16b, #0x4
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v21.16b, { v17.16b }, v21.16b
    tbl v22.16b, { v18.16b }, v22.16b
    tbl v20.16b, { v17.16b }, v20.16b
    tbl v25.16b, { v18.16b }, v25.16b
    eor3 v5.16b, v19.16b, v5.16b, v21.16b
    and v19.16b, v24.16b, v0.16b
    eor v6.16b, v22.16b, v6.16b
    tbl v21.16b, { v17.16b }, v23.16b
    eor v16.16b, v25.16b, v16.16b
    eor v6.16b, v6.16b, v20.16b
    tbl v18.16b, { v18.16b }, v19.16b
    ushr v19.16b, v24.16b, #0x4
    eor v16.16b, v16.16b, v21.16b
    tbl v17.16b, { v17.16b }, v19.16b
    eor v7.16b, v18.16b, v7.16b
    eor v7.16b, v7.16b, v17.16b
    ldr x7, [x4, #0x8]
    add x4, x4, #0x10
    add x7, x7, x0
    ldp q17, q19, [x7]
    ldp q23, q24, [x7, #0x20]
    ushr v20.16b, v17.16b, #0x4
    and v21.16b, v19.16b, v0.16b
    and v22.16b, v17.16b, v0.16b
    ldp q18, q17, [x5, #0x20]
    ushr v19.16b, v19.16b, #0x4
    and v25.16b, v23.16b, v0.16b
    ushr v23.16b, v23.16b, #0x4
    add x5, x5, #0x40
    tbl v22.16b, { v18.16b }, v22.16b
    tbl v20.16b, { v17.16b }, v20.16b
    tbl v21.16b, { v18.16b }, v21.16b
    tbl v19.16b, { v17.16b }, v19.16b
    tbl v25.16b, { v18.16b }, v25.16b
    eor3 v1.16b, v22.16b, v1.16b, v20.16b
    eor v4.16b, v21.16b, v4.16b
    and v20.16b, v24.16b, v0.16b
    tbl v21.16b, { v17.16b }, v23.16b
    eor v4.16b, v4.16b, v19.16b
    ushr v19.16b, v24.16b, #0x4
    eor v3.16b, v25.16b, v3.16b
    tbl v20.16b, { v18.16b }, v20.16b
    tbl v19.16b, { v17.16b }, v19.16b
    eor v20.16b, v20.16b, v2.16b
    eor v2.16b, v3.16b, v21.16b
    eor v3.16b, v20.16b, v19.16b
    ldp q19, q20, [x7, #0x40]
    ldp q23, q24, [x7, #0x60]
    ushr v21.16b, v19.16b, #0x4
    and v19.16b, v19.16b, v0.16b
    and v22.16b, v20.16b, v0.16b
    and v25.16b, v23.16b, v0.16b
    ushr v20.16b, v20.16b, #0x4
    tbl v19.16b, { v18.16b }, v19.16b
    tbl v21.16b, { v17.16b }, v21.16b
    tbl v22.16b, { v18.16b }, v22.16b
    tbl v20.16b, { v17.16b }, v20.16b
    eor3 v5.16b, v19.16b, v5.16b, v21.16b
    tbl v19.16b, { v18.16b }, v25.16b
    eor v6.16b, v22.16b, v6.16b
    ushr v21.16b, v23.16b, #0x4
    and v22.16b, v24.16b, v0.16b
    eor v6.16b, v6.16b, v20.16b
    eor v16.16b, v19.16b, v16.16b
    ushr v19.16b, v24.16b, #0x4
    tbl v20.16b, { v17.16b }, v21.16b
    tbl v18.16b, { v18.16b }, v22.16b
    tbl v17.16b, { v17.16b }, v19.16b
    eor v16.16b, v16.16b, v20.16b
    eor v7.16b, v18.16b, v7.16b
    eor v7.16b, v7.16b, v17.16b
    b.ne label

// dyadic block
    ldr x8, [x15]
    str q2, [sp, #0x30]
    movi v2.16b, #0xf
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
    ldp q25, q26, [x4]
    ldp q27, q28, [x7]
    ldp q9, q10, [x26]
    eor v29.16b, v27.16b, v25.16b
    eor v30.16b, v28.16b, v26.16b
    ldp q25, q26, [x4, #0x20]
    ldp q31, q27, [x7, #0x20]
    and v28.16b, v30.16b, v15.16b
    ushr v0.16b, v30.16b, #0x4
    eor v8.16b, v31.16b, v25.16b
    and v25.16b, v29.16b, v15.16b
    ushr v31.16b, v29.16b, #0x4
    eor v11.16b, v27.16b, v26.16b
    tbl v27.16b, { v10.16b }, v0.16b
    tbl v13.16b, { v9.16b }, v25.16b
    tbl v14.16b, { v10.16b }, v31.16b
    and v12.16b, v8.16b, v15.16b
    tbl v15.16b, { v9.16b }, v28.16b
    tbl v26.16b, { v9.16b }, v12.16b
    eor3 v17.16b, v13.16b, v17.16b, v14.16b
    and v13.16b, v11.16b, v2.16b
    ushr v14.16b, v8.16b, #0x4
    eor v19.16b, v15.16b, v19.16b
    tbl v9.16b, { v9.16b }, v13.16b
    eor v26.16b, v26.16b, v20.16b
    eor v20.16b, v19.16b, v27.16b
    ushr v27.16b, v11.16b, #0x4
    tbl v15.16b, { v10.16b }, v14.16b
    eor v18.16b, v9.16b, v18.16b
    tbl v9.16b, { v10.16b }, v27.16b
    eor v19.16b, v26.16b, v15.16b
    movi v15.16b, #0xf
    eor v18.16b, v18.16b, v9.16b
    ldp q26, q9, [x26, #0x20]
    tbl v25.16b, { v26.16b }, v25.16b
    tbl v31.16b, { v9.16b }, v31.16b
    tbl v28.16b, { v26.16b }, v28.16b
    tbl v0.16b, { v9.16b }, v0.16b
    tbl v10.16b, { v26.16b }, v12.16b
    tbl v26.16b, { v26.16b }, v13.16b
    eor3 v25.16b, v25.16b, v5.16b, v31.16b
    eor v5.16b, v28.16b, v16.16b
    tbl v16.16b, { v9.16b }, v14.16b
    eor v28.16b, v5.16b, v0.16b
    tbl v0.16b, { v9.16b }, v27.16b
    eor v7.16b, v10.16b, v7.16b
    eor v5.16b, v26.16b, v6.16b
    eor v27.16b, v7.16b, v16.16b
    eor v26.16b, v5.16b, v0.16b
    ldp q0, q5, [x19]
    ldp q6, q7, [x8]
    ldp q16, q12, [x8, #0x20]
    eor3 v0.16b, v6.16b, v0.16b, v29.16b
    eor3 v5.16b, v7.16b, v5.16b, v30.16b
    ldp q6, q7, [x19, #0x20]
    and v30.16b, v0.16b, v15.16b
    ushr v31.16b, v0.16b, #0x4
    and v29.16b, v5.16b, v15.16b
    ldp q0, q13, [x26]
    eor3 v6.16b, v16.16b, v6.16b, v8.16b
    ushr v10.16b, v5.16b, #0x4
    eor3 v7.16b, v12.16b, v7.16b, v11.16b
    tbl v5.16b, { v0.16b }, v30.16b
    tbl v16.16b, { v13.16b }, v31.16b
    and v9.16b, v6.16b, v15.16b
    tbl v14.16b, { v0.16b }, v29.16b
    ushr v8.16b, v6.16b, #0x4
    tbl v6.16b, { v13.16b }, v10.16b
    and v11.16b, v7.16b, v15.16b
    ushr v12.16b, v7.16b, #0x4
    eor3 v1.16b, v5.16b, v1.16b, v16.16b
    tbl v5.16b, { v0.16b }, v9.16b
    tbl v16.16b, { v13.16b }, v8.16b
    eor v4.16b, v14.16b, v4.16b
    tbl v0.16b, { v0.16b }, v11.16b
    eor v4.16b, v4.16b, v6.16b
    eor v3.16b, v5.16b, v3.16b
    tbl v5.16b, { v13.16b }, v12.16b
    ldr q2, [sp, #0x30]
    eor v3.16b, v3.16b, v16.16b
    eor v0.16b, v0.16b, v2.16b
    eor v2.16b, v0.16b, v5.16b
    ldp q0, q6, [x26, #0x20]
    tbl v5.16b, { v0.16b }, v30.16b
    tbl v7.16b, { v6.16b }, v31.16b
    tbl v16.16b, { v0.16b }, v29.16b
    eor3 v5.16b, v5.16b, v21.16b, v7.16b
    tbl v7.16b, { v6.16b }, v10.16b
    tbl v21.16b, { v0.16b }, v9.16b
    eor v16.16b, v16.16b, v23.16b
    tbl v23.16b, { v6.16b }, v8.16b
    tbl v0.16b, { v0.16b }, v11.16b
    tbl v6.16b, { v6.16b }, v12.16b
    eor v21.16b, v21.16b, v24.16b
    eor v7.16b, v16.16b, v7.16b
    eor v0.16b, v0.16b, v22.16b
    eor v16.16b, v21.16b, v23.16b
    eor v6.16b, v0.16b, v6.16b
    ldp q0, q21, [x26, #0x40]
    tbl v22.16b, { v0.16b }, v30.16b
    tbl v23.16b, { v21.16b }, v31.16b
    tbl v24.16b, { v0.16b }, v29.16b
    eor3 v17.16b, v22.16b, v23.16b, v17.16b
    tbl v22.16b, { v21.16b }, v10.16b
    tbl v23.16b, { v0.16b }, v9.16b
    eor v20.16b, v24.16b, v20.16b
    tbl v24.16b, { v21.16b }, v8.16b
    tbl v0.16b, { v0.16b }, v11.16b
    tbl v21.16b, { v21.16b }, v12.16b
    eor v23.16b, v23.16b, v19.16b
    eor v19.16b, v20.16b, v22.16b
    eor v0.16b, v0.16b, v18.16b
    eor v20.16b, v23.16b, v24.16b
    eor v18.16b, v0.16b, v21.16b
    ldp q0, q21, [x26, #0x60]
    tbl v22.16b, { v0.16b }, v30.16b
    tbl v23.16b, { v21.16b }, v31.16b
    tbl v24.16b, { v0.16b }, v29.16b
    tbl v29.16b, { v21.16b }, v10.16b
    tbl v30.16b, { v0.16b }, v9.16b
    tbl v0.16b, { v0.16b }, v11.16b
    eor3 v25.16b, v22.16b, v23.16b, v25.16b
    tbl v23.16b, { v21.16b }, v8.16b
    eor v22.16b, v24.16b, v28.16b
    eor v24.16b, v30.16b, v27.16b
    eor v27.16b, v22.16b, v29.16b
    tbl v21.16b, { v21.16b }, v12.16b
    eor v0.16b, v0.16b, v26.16b
    eor v24.16b, v24.16b, v23.16b
    eor v0.16b, v0.16b, v21.16b
    ldp q22, q23, [x7]
    ldp q29, q30, [x26]
    and v21.16b, v22.16b, v15.16b
    and v26.16b, v23.16b, v15.16b
    ushr v28.16b, v22.16b, #0x4
    ushr v8.16b, v23.16b, #0x4
    tbl v9.16b, { v29.16b }, v21.16b
    ldp q31, q21, [x7, #0x20]
    tbl v28.16b, { v30.16b }, v28.16b
    tbl v10.16b, { v29.16b }, v26.16b
    tbl v8.16b, { v30.16b }, v8.16b
    and v26.16b, v31.16b, v15.16b
    ushr v11.16b, v31.16b, #0x4
    tbl v12.16b, { v29.16b }, v26.16b
    eor3 v26.16b, v9.16b, v28.16b, v25.16b
    eor v25.16b, v10.16b, v27.16b
    and v27.16b, v21.16b, v15.16b
    eor v28.16b, v25.16b, v8.16b
    ushr v25.16b, v21.16b, #0x4
    tbl v9.16b, { v30.16b }, v11.16b
    tbl v27.16b, { v29.16b }, v27.16b
    eor v24.16b, v12.16b, v24.16b
    tbl v25.16b, { v30.16b }, v25.16b
    eor v0.16b, v27.16b, v0.16b
    eor v27.16b, v24.16b, v9.16b
    eor v25.16b, v0.16b, v25.16b
    ldp q0, q24, [x8]
    eor v0.16b, v0.16b, v22.16b
    eor v22.16b, v24.16b, v23.16b
    ldp q23, q24, [x8, #0x20]
    and v29.16b, v0.16b, v15.16b
    ushr v0.16b, v0.16b, #0x4
    and v30.16b, v22.16b, v15.16b
    eor v23.16b, v23.16b, v31.16b
    ldp q31, q8, [x26]
    ushr v13.16b, v22.16b, #0x4
    eor v22.16b, v24.16b, v21.16b
    tbl v10.16b, { v31.16b }, v29.16b
    tbl v11.16b, { v8.16b }, v0.16b
    tbl v12.16b, { v31.16b }, v30.16b
    and v9.16b, v23.16b, v15.16b
    eor3 v21.16b, v10.16b, v11.16b, v5.16b
    tbl v5.16b, { v8.16b }, v13.16b
    and v10.16b, v22.16b, v15.16b
    eor v7.16b, v12.16b, v7.16b
    ushr v11.16b, v23.16b, #0x4
    tbl v24.16b, { v31.16b }, v9.16b
    eor v23.16b, v7.16b, v5.16b
    tbl v7.16b, { v31.16b }, v10.16b
    ushr v31.16b, v22.16b, #0x4
    tbl v5.16b, { v8.16b }, v11.16b
    eor v16.16b, v24.16b, v16.16b
    eor v6.16b, v7.16b, v6.16b
    tbl v7.16b, { v8.16b }, v31.16b
    eor v24.16b, v16.16b, v5.16b
    eor v22.16b, v6.16b, v7.16b
    ldp q6, q8, [x26, #0x40]
    add x26, x26, #0x80
    tbl v5.16b, { v6.16b }, v29.16b
    tbl v0.16b, { v8.16b }, v0.16b
    tbl v7.16b, { v6.16b }, v30.16b
    eor3 v5.16b, v5.16b, v0.16b, v26.16b
    eor v0.16b, v7.16b, v28.16b
    tbl v7.16b, { v8.16b }, v13.16b
    tbl v26.16b, { v6.16b }, v9.16b
    tbl v6.16b, { v6.16b }, v10.16b
    eor v16.16b, v0.16b, v7.16b
    tbl v7.16b, { v8.16b }, v11.16b
    eor v0.16b, v26.16b, v27.16b
    eor v6.16b, v6.16b, v25.16b
    eor v7.16b, v0.16b, v7.16b
    tbl v0.16b, { v8.16b }, v31.16b
    eor v6.16b, v6.16b, v0.16b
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
    ldp q29, q30, [x5]
    ldp q31, q8, [x6, #0x20]
    ldp q9, q10, [x5, #0x20]
    eor v27.16b, v29.16b, v25.16b
    eor v28.16b, v30.16b, v26.16b
    eor3 v5.16b, v29.16b, v25.16b, v5.16b
    eor3 v25.16b, v30.16b, v26.16b, v6.16b
    eor3 v6.16b, v9.16b, v31.16b, v16.16b
    eor3 v7.16b, v10.16b, v8.16b, v7.16b
    eor v16.16b, v9.16b, v31.16b
    and v26.16b, v27.16b, v15.16b
    ushr v30.16b, v27.16b, #0x4
    and v29.16b, v28.16b, v15.16b
    ldp q31, q9, [x28]
    ushr v11.16b, v28.16b, #0x4
    and v13.16b, v16.16b, v15.16b
    tbl v26.16b, { v31.16b }, v26.16b
    tbl v12.16b, { v9.16b }, v30.16b
    tbl v29.16b, { v31.16b }, v29.16b
    eor v30.16b, v10.16b, v8.16b
    tbl v10.16b, { v9.16b }, v11.16b
    ushr v8.16b, v16.16b, #0x4
    tbl v11.16b, { v31.16b }, v13.16b
    eor3 v17.16b, v26.16b, v17.16b, v12.16b
    and v26.16b, v30.16b, v15.16b
    eor v23.16b, v29.16b, v23.16b
    tbl v29.16b, { v9.16b }, v8.16b
    eor v22.16b, v11.16b, v22.16b
    tbl v31.16b, { v31.16b }, v26.16b
    eor v26.16b, v23.16b, v10.16b
    ushr v23.16b, v30.16b, #0x4
    tbl v8.16b, { v9.16b }, v23.16b
    eor v23.16b, v22.16b, v29.16b
    eor v24.16b, v31.16b, v24.16b
    eor v22.16b, v24.16b, v8.16b
    ldp q9, q12, [x30, #0x20]
    ldp q10, q11, [x18, #0x20]
    ldp q24, q29, [x18]
    ldp q31, q8, [x30]
    eor v15.16b, v9.16b, v10.16b
    eor v0.16b, v12.16b, v11.16b
    eor3 v11.16b, v12.16b, v11.16b, v30.16b
    eor v13.16b, v31.16b, v24.16b
    eor v14.16b, v8.16b, v29.16b
    eor3 v24.16b, v31.16b, v24.16b, v27.16b
    eor3 v2.16b, v15.16b, v16.16b, v2.16b
    movi v15.16b, #0xf
    eor3 v31.16b, v8.16b, v29.16b, v28.16b
    eor3 v16.16b, v9.16b, v10.16b, v16.16b
    eor3 v1.16b, v0.16b, v30.16b, v1.16b
    eor3 v4.16b, v13.16b, v27.16b, v4.16b
    eor3 v3.16b, v14.16b, v28.16b, v3.16b
    ushr v29.16b, v24.16b, #0x4
    and v28.16b, v24.16b, v15.16b
    and v27.16b, v31.16b, v15.16b
    ldp q0, q24, [x28]
    ushr v8.16b, v31.16b, #0x4
    and v31.16b, v16.16b, v15.16b
    ushr v30.16b, v16.16b, #0x4
    tbl v9.16b, { v0.16b }, v28.16b
    tbl v10.16b, { v24.16b }, v29.16b
    tbl v13.16b, { v0.16b }, v27.16b
    tbl v16.16b, { v24.16b }, v8.16b
    tbl v12.16b, { v0.16b }, v31.16b
    eor3 v18.16b, v9.16b, v18.16b, v10.16b
    eor v9.16b, v13.16b, v21.16b
    and v21.16b, v11.16b, v15.16b
    eor v12.16b, v12.16b, v20.16b
    eor v20.16b, v9.16b, v16.16b
    ushr v9.16b, v11.16b, #0x4
    tbl v10.16b, { v24.16b }, v30.16b
    tbl v0.16b, { v0.16b }, v21.16b
    tbl v16.16b, { v24.16b }, v9.16b
    eor v0.16b, v0.16b, v19.16b
    eor v19.16b, v12.16b, v10.16b
    eor v24.16b, v0.16b, v16.16b
    ldp q0, q16, [x28, #0x20]
    tbl v10.16b, { v0.16b }, v28.16b
    tbl v11.16b, { v16.16b }, v29.16b
    tbl v12.16b, { v0.16b }, v27.16b
    tbl v13.16b, { v0.16b }, v31.16b
    tbl v0.16b, { v0.16b }, v21.16b
    eor3 v5.16b, v10.16b, v11.16b, v5.16b
    tbl v10.16b, { v16.16b }, v8.16b
    eor v25.16b, v12.16b, v25.16b
    eor v11.16b, v13.16b, v6.16b
    eor v0.16b, v0.16b, v7.16b
    tbl v7.16b, { v16.16b }, v9.16b
    eor v6.16b, v25.16b, v10.16b
    tbl v25.16b, { v16.16b }, v30.16b
    eor v16.16b, v11.16b, v25.16b
    eor v7.16b, v0.16b, v7.16b
    ldp q0, q25, [x28, #0x40]
    tbl v27.16b, { v0.16b }, v27.16b
    tbl v28.16b, { v0.16b }, v28.16b
    tbl v29.16b, { v25.16b }, v29.16b
    tbl v8.16b, { v25.16b }, v8.16b
    tbl v31.16b, { v0.16b }, v31.16b
    tbl v0.16b, { v0.16b }, v21.16b
    eor v26.16b, v27.16b, v26.16b
    tbl v27.16b, { v25.16b }, v30.16b
    eor3 v17.16b, v28.16b, v29.16b, v17.16b
    eor v21.16b, v31.16b, v23.16b
    eor v23.16b, v26.16b, v8.16b
    tbl v25.16b, { v25.16b }, v9.16b
    eor v0.16b, v0.16b, v22.16b
    eor v21.16b, v21.16b, v27.16b
    eor v0.16b, v0.16b, v25.16b
    ldp q26, q27, [x5]
    ldp q28, q29, [x5, #0x20]
    eor v17.16b, v17.16b, v26.16b
    eor v23.16b, v23.16b, v27.16b
    eor v22.16b, v21.16b, v28.16b
    eor v25.16b, v0.16b, v29.16b
    ldp q0, q21, [x30]
    ldp q30, q31, [x30, #0x20]
    eor v8.16b, v0.16b, v26.16b
    eor v9.16b, v21.16b, v27.16b
    eor3 v18.16b, v0.16b, v26.16b, v18.16b
    eor3 v21.16b, v21.16b, v27.16b, v20.16b
    eor3 v20.16b, v30.16b, v28.16b, v19.16b
    eor3 v19.16b, v31.16b, v29.16b, v24.16b
    and v0.16b, v8.16b, v15.16b
    and v24.16b, v9.16b, v15.16b
    ushr v26.16b, v8.16b, #0x4
    ldp q27, q8, [x28, #0x20]
    eor v28.16b, v30.16b, v28.16b
    ushr v30.16b, v9.16b, #0x4
    eor v29.16b, v31.16b, v29.16b
    add x28, x28, #0x60
    tbl v0.16b, { v27.16b }, v0.16b
    tbl v26.16b, { v8.16b }, v26.16b
    tbl v24.16b, { v27.16b }, v24.16b
    and v9.16b, v28.16b, v15.16b
    ushr v28.16b, v28.16b, #0x4
    eor3 v17.16b, v0.16b, v26.16b, v17.16b
    tbl v0.16b, { v8.16b }, v30.16b
    eor v23.16b, v24.16b, v23.16b
    tbl v24.16b, { v27.16b }, v9.16b
    and v26.16b, v29.16b, v15.16b
    eor v23.16b, v23.16b, v0.16b
    eor v0.16b, v24.16b, v22.16b
    tbl v22.16b, { v8.16b }, v28.16b
    tbl v24.16b, { v27.16b }, v26.16b
    ushr v26.16b, v29.16b, #0x4
    eor v22.16b, v0.16b, v22.16b
    tbl v0.16b, { v8.16b }, v26.16b
    eor v24.16b, v24.16b, v25.16b
    eor v24.16b, v24.16b, v0.16b
    b.ne label

// update, 4 rows
    add x4, x17, x9
    prfm pldl1keep, [x4, #0x100]
    ldp q18, q17, [x4]
    ushr v23.16b, v18.16b, #0x4
    and v24.16b, v18.16b, v0.16b
    and v21.16b, v17.16b, v0.16b
    ushr v22.16b, v17.16b, #0x4
    ldr q17, [x4, #0x20]
    tbl v19.16b, { v1.16b }, v24.16b
    tbl v20.16b, { v2.16b }, v23.16b
    and v18.16b, v17.16b, v0.16b
    ushr v17.16b, v17.16b, #0x4
    tbl v26.16b, { v2.16b }, v22.16b
    tbl v25.16b, { v1.16b }, v21.16b
    tbl v31.16b, { v3.16b }, v24.16b
    tbl v8.16b, { v4.16b }, v23.16b
    tbl v28.16b, { v1.16b }, v18.16b
    eor v27.16b, v19.16b, v20.16b
    ldr q19, [x4, #0x30]
    tbl v29.16b, { v2.16b }, v17.16b
    add x4, x18, x9
    and v20.16b, v19.16b, v0.16b
    ushr v19.16b, v19.16b, #0x4
    eor v25.16b, v25.16b, v26.16b
    eor v31.16b, v31.16b, v8.16b
    eor v28.16b, v28.16b, v29.16b
    tbl v30.16b, { v2.16b }, v19.16b
    tbl v26.16b, { v1.16b }, v20.16b
    eor v26.16b, v26.16b, v30.16b
    ldp q29, q30, [x4]
    eor v27.16b, v29.16b, v27.16b
    ldp q29, q9, [x4, #0x20]
    eor v25.16b, v30.16b, v25.16b
    tbl v30.16b, { v3.16b }, v21.16b
    eor v28.16b, v29.16b, v28.16b
    tbl v29.16b, { v4.16b }, v22.16b
    eor v26.16b, v9.16b, v26.16b
    stp q27, q25, [x4]
    tbl v25.16b, { v3.16b }, v18.16b
    stp q28, q26, [x4, #0x20]
    tbl v26.16b, { v4.16b }, v17.16b
    eor v27.16b, v30.16b, v29.16b
    tbl v29.16b, { v4.16b }, v19.16b
    tbl v28.16b, { v3.16b }, v20.16b
    add x4, x2, x9
    eor v25.16b, v25.16b, v26.16b
    eor v26.16b, v28.16b, v29.16b
    ldp q30, q8, [x4, #-0x20]
    tbl v28.16b, { v5.16b }, v24.16b
    tbl v29.16b, { v6.16b }, v23.16b
    tbl v24.16b, { v7.16b }, v24.16b
    tbl v23.16b, { v16.16b }, v23.16b
    eor v30.16b, v30.16b, v31.16b
    ldp q31, q9, [x4]
    eor v27.16b, v8.16b, v27.16b
    eor v28.16b, v28.16b, v29.16b
    tbl v29.16b, { v5.16b }, v21.16b
    tbl v21.16b, { v7.16b }, v21.16b
    eor v25.16b, v31.16b, v25.16b
    eor v26.16b, v9.16b, v26.16b
    tbl v31.16b, { v6.16b }, v22.16b
    stp q30, q27, [x4, #-0x20]
    tbl v30.16b, { v6.16b }, v19.16b
    tbl v27.16b, { v5.16b }, v18.16b
    tbl v22.16b, { v16.16b }, v22.16b
    eor v23.16b, v24.16b, v23.16b
    tbl v19.16b, { v16.16b }, v19.16b
    stp q25, q26, [x4]
    tbl v25.16b, { v6.16b }, v17.16b
    eor v26.16b, v29.16b, v31.16b
    add x4, x1, x9
    tbl v29.16b, { v5.16b }, v20.16b
    tbl v17.16b, { v16.16b }, v17.16b
    tbl v18.16b, { v7.16b }, v18.16b
    tbl v20.16b, { v7.16b }, v20.16b
    eor v25.16b, v27.16b, v25.16b
    eor v27.16b, v29.16b, v30.16b
    ldp q29, q30, [x4, #-0x30]
    eor v28.16b, v29.16b, v28.16b
    ldp q29, q31, [x4, #-0x10]
    eor v26.16b, v30.16b, v26.16b
    eor v25.16b, v29.16b, v25.16b
    eor v24.16b, v31.16b, v27.16b
    stp q28, q26, [x4, #-0x30]
    stp q25, q24, [x4, #-0x10]
    eor v21.16b, v21.16b, v22.16b
    add x4, x14, x9
    add x9, x9, #0x40
    eor v17.16b, v18.16b, v17.16b
    eor v18.16b, v20.16b, v19.16b
    ldp q19, q20, [x4, #-0x30]
    cmp x9, x12
    eor v19.16b, v19.16b, v23.16b
    ldp q22, q23, [x4, #-0x10]
    eor v20.16b, v20.16b, v21.16b
    eor v17.16b, v22.16b, v17.16b
    eor v18.16b, v23.16b, v18.16b
    stp q19, q20, [x4, #-0x30]
    stp q17, q18, [x4, #-0x10]
    b.ls label

// XOR
    ldr x6, [x4]
    subs x5, x5, #0x1
    add x6, x6, x0
    ldp q17, q18, [x6]
    ldp q19, q20, [x6, #0x20]
    eor v1.16b, v1.16b, v17.16b
    eor v6.16b, v6.16b, v18.16b
    eor v3.16b, v3.16b, v19.16b
    eor v2.16b, v2.16b, v20.16b
    ldp q17, q18, [x6, #0x40]
    ldp q19, q20, [x6, #0x60]
    eor v5.16b, v5.16b, v17.16b
    eor v16.16b, v16.16b, v18.16b
    eor v7.16b, v7.16b, v19.16b
    eor v4.16b, v4.16b, v20.16b
    ldr x6, [x4, #0x8]
    add x4, x4, #0x10
    add x6, x6, x0
    ldp q17, q18, [x6]
    ldp q19, q20, [x6, #0x20]
    eor v1.16b, v1.16b, v17.16b
    eor v6.16b, v6.16b, v18.16b
    eor v3.16b, v3.16b, v19.16b
    eor v2.16b, v2.16b, v20.16b
    ldp q17, q18, [x6, #0x40]
    ldp q19, q20, [x6, #0x60]
    eor v5.16b, v5.16b, v17.16b
    eor v16.16b, v16.16b, v18.16b
    eor v7.16b, v7.16b, v19.16b
    eor v4.16b, v4.16b, v20.16b
    b.ne label
