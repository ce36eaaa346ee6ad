/** The native packages that executables carry, as in package-lock.json. A test keeps the two alike. */
export const PINNED: Record<string, { version: string; integrity: string } | undefined> = {
  koffi: {
    version: "3.3.6",
    integrity: "sha512-pPqCZg8o4laLvzxySGEju/T1Fd+eCJTVnJmcH6h1u98HFRoBQ9EokNuBSj3NxIQdzkEPRxPnHKjhBVkLeB+X0g==",
  },
  "@koromix/koffi-linux-x64": {
    version: "3.3.6",
    integrity: "sha512-RTRbVTZ1rf1GFowSsbuU2acYoRq66ZwJGh+rTgau1Cat3muv2884p0FRH6UKfwlgWkpjIHJ7N8N0liM7Oe2eAQ==",
  },
  "@koromix/koffi-linux-arm64": {
    version: "3.3.6",
    integrity: "sha512-8LuJcdH74wTg7JcZjnRnb3z+qWPKcEDSv8HRPkWTVD56TFm0CXZXgl/WJ4maDbWem6ZoXxc87a8nQEA+wABzNA==",
  },
  "@koromix/koffi-win32-x64": {
    version: "3.3.6",
    integrity: "sha512-g9KC6VKQLe88Tjgeubk3yhu0CjtqSeRq4XjWFWxUq4rsP0/wfLUBoeISvG60HoPmhYQp+U7hVd8Ms+amOMHDvA==",
  },
  "@koromix/koffi-win32-arm64": {
    version: "3.3.6",
    integrity: "sha512-WDVsrvWAaHbA7xiCMXX3PBmfDf4+VnfY67ryRAW86QNW8109W9WPS3YVGGD2YoPswDmSZsMBVzzZCEFUrLdJuA==",
  },
  "@napi-rs/canvas": {
    version: "1.2.1",
    integrity: "sha512-dTFJYKi4eE9Yr9FlLi7hN/Q+15VVmpnA1HrKkTzGQuWiVw5MWBL2reLXAaXUMENmzKxtlqYCtCp1NIeQqx+uEA==",
  },
  "@napi-rs/canvas-linux-x64-gnu": {
    version: "1.2.1",
    integrity: "sha512-1/7y8Yx589PcQE8Xuvc0ZLRwEsjA1FonfV+ZWUS4s+pwI6Aa5i+VHUhAv+pR1692A+mIjuaH5FpH89+CFK0Nng==",
  },
  "@napi-rs/canvas-linux-arm64-gnu": {
    version: "1.2.1",
    integrity: "sha512-2pxxAlQ3wTYxqZnuqXhQbE4sTvLC1/dYkuPpudggCgvQXRb6KYm6K01UAL2kWqpkTqFmy6kHfIjLJ/86vQhOnQ==",
  },
  "@napi-rs/canvas-win32-x64-msvc": {
    version: "1.2.1",
    integrity: "sha512-oPzPLrFlox/NAcqVVT8mHaXF0FsQ2XXX3nWy/l5yV/NksxBf9V/nnCes+O5fz+xzzwDNVjL5EOk7+siz5HmfCA==",
  },
  "@napi-rs/canvas-win32-arm64-msvc": {
    version: "1.2.1",
    integrity: "sha512-COZrzxhGGpWwP+3xMtppDz3J7ycLKsIZfClKxAmJRZFR5sVmiujy+ShnMyzmQtzTzpFInxkzQ35maAxYjR88kA==",
  },
};
