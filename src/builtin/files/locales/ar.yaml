files:
  pick: أو اختر صورة محفوظة
