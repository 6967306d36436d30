import 'altcha';

// The widget has its own translations, and takes the one of the page's language once that is loaded.
const TRANSLATIONS = {
  ar: () => import('altcha/i18n/ar'),
  de: () => import('altcha/i18n/de'),
  es: () => import('altcha/i18n/es-es'),
  fr: () => import('altcha/i18n/fr-fr'),
  ja: () => import('altcha/i18n/ja'),
  pt: () => import('altcha/i18n/pt-br'),
  ru: () => import('altcha/i18n/ru'),
  zh: () => import('altcha/i18n/zh-cn'),
};

TRANSLATIONS[document.documentElement.lang.toLowerCase().split('-')[0]]?.();
