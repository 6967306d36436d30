entries:
  type: سجل
  invalid: يجب أن يكون الحقل «{field}» رقم سجل في {entity} أو اسمه المختصر
  several: يجب أن يكون الحقل «{field}» سجلًا واحدًا
  unlisted: أو رقم سجل غير مدرج
  unavailable: تعذّر تحميل الخيارات.
