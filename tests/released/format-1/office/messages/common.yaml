pass: {ja: 基準適合, en: conforms}
