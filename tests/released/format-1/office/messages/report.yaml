seals: {ja: 課長|係長|担当|受付}
office_contact: {ja: 問合せ 内線2345, en: Extension 2345}
